alter table laboratory
    drop constraint laboratory_model_check,
    add check (model in ('RIGO_BONNIN', 'NORDTEST', 'BIAS_INCLUDED', 'COFRAC', 'LONG_TERM'));

alter table measurand
    drop constraint measurand_model_check,
    add check (model in ('RIGO_BONNIN', 'NORDTEST', 'BIAS_INCLUDED', 'COFRAC', 'LONG_TERM')),
    add scale text check (scale in ('LINEAR', 'LOG10', 'LOGGED'));

-- The provider's own score.
alter table eqa_result add z double precision;
