<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="Plusminus" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
  <description>PMD's quickstart rules, less those that do not fit, plus limits on size.</description>
  <rule ref="rulesets/java/quickstart.xml">
    <!-- NullAway proves these comparisons safe. -->
    <exclude name="LiteralsFirstInComparisons"/>
    <!-- JBoss Logging formats a message only when it is written. -->
    <exclude name="GuardLogStatement"/>
    <!-- Hibernate needs an empty constructor in every entity. -->
    <exclude name="UncommentedEmptyConstructor"/>
  </rule>
  <rule ref="category/java/design.xml/CognitiveComplexity">
    <properties>
      <property name="reportLevel" value="21"/>
    </properties>
  </rule>
  <rule ref="category/java/bestpractices.xml/UnusedAssignment"/>
</ruleset>
