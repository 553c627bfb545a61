-- An import looks for duplicates in the series that iqc_month names, and that table knows no withdrawn result.
create index iqc_result_overruled on iqc_result (series_id) where by_hand or revised;

-- A kept copy is packed already, and trying to pack it again only takes time.
alter table import_copy alter content set storage external;
