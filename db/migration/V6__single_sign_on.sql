-- The issuer and its identifier of the person. A user has that or a password, so that the provider alone decides.
alter table account add subject text unique;
alter table account add check (subject is null or password_hash is null);

-- A login by single sign-on ends at ends_at, however much it is used. confirmed_for is the page for whose signature the
-- provider has authenticated its user anew.
alter table login add ends_at timestamptz, add confirmed_for text, add confirmed_at timestamptz;

create table login_attempt (
    state_hash  text primary key,
    purpose     text        not null,
    next        text        not null,
    secret_hash text        not null,
    nonce       text        not null,
    verifier    text        not null,
    started_at  timestamptz not null
);
