package org.plusminus.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.platform.Sql;

/** Fills the empty tables of a backup's own schema version with its rows, all or none. */
@ApplicationScoped
class Loader {
    private final Sql sql;
    private final Schema schema;

    private record ForeignKey(String table, String name, String definition) {}

    Loader(Sql sql, Schema schema) {
        this.sql = sql;
        this.schema = schema;
    }

    @Transactional(rollbackOn = IOException.class)
    void load(Archive archive) throws IOException {
        List<String> tables = schema.tables();
        Manifest manifest = archive.manifest();
        if (!Set.copyOf(tables)
                .equals(manifest.tables().stream().map(Manifest.Table::name).collect(Collectors.toSet()))) {
            throw new IOException("its tables are not those of schema version " + manifest.schemaVersion());
        }
        // Adding the keys again checks them all at once, whatever the order of the tables.
        List<ForeignKey> keys =
                sql.list("""
                select conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint
                where contype = 'f' and connamespace = current_schema()::text::regnamespace order by oid""", row -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3)));
        keys.forEach(key -> sql.update("alter table " + key.table + " drop constraint " + key.name));
        for (Manifest.Table table : manifest.tables()) {
            load(archive, table);
        }
        keys.forEach(
                key -> sql.update("alter table " + key.table + " add constraint " + key.name + " " + key.definition));
        manifest.sequences()
                .forEach(one -> sql.number("select setval(?::regclass, ?)", Schema.quoted(one.name()), one.last()));
        sql.update("analyze " + Schema.quoted(tables));
    }

    private void load(Archive archive, Manifest.Table table) throws IOException {
        String name = Schema.quoted(table.name());
        if (!schema.columns(table.name()).equals(table.columns())) {
            throw new IOException("its table " + table.name() + " has other columns than its schema version");
        }
        // The triggers would take a signed review's rows for a change to it.
        sql.update("alter table " + name + " disable trigger user; truncate " + name);
        try (InputStream rows = archive.rows(table)) {
            sql.copy("copy " + name + " (" + Schema.quoted(table.columns()) + ") from stdin", rows::transferTo);
        }
        sql.update("alter table " + name + " enable trigger user");
        if (sql.number("select count(*) from " + name) != table.rows()) {
            throw new IOException("its table " + table.name() + " has more or fewer rows than the manifest gives");
        }
    }
}
