-- Why a measurand has no calibrator with an uncertainty.
alter table measurand
    add calibrator_status        text check (calibrator_status in ('NO_CALIBRATOR', 'CALCULATED', 'NO_STATED_UNCERTAINTY')),
    add calibrator_status_reason text;

-- What the manufacturer states that the value is traceable to.
alter table calibrator_point
    add reference_material  text,
    add reference_procedure text;

alter table traceability_chain
    drop constraint traceability_chain_highest_reference_check,
    add check (highest_reference in ('SI', 'INTERNATIONAL_CONVENTIONAL', 'MANUFACTURER', 'DECLARED')),
    add foreign key (import_id) references import_record,
    add foreign key (replaced_by) references import_record;
create index on traceability_chain (import_id);

-- What has been chosen in an upload's preview so far, as the query of an address.
alter table upload add choices text;
