-- An estimate reads one year of many, and the list starts with the newest.
create index eqa_result_measured_on on eqa_result (measured_on, id);
