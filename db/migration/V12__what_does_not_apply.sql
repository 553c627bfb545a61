-- Why something that the report would list as a gap does not apply to a measurand.
alter table measurand
    add no_biological_variation text,
    add no_verification         text,
    add no_traceability         text,
    add no_eqa                  text;
