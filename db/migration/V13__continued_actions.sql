-- The owner and the day of an open action change only together with the review that last continued it.
alter table corrective_action add continued_in integer references review;
drop trigger only_closed on corrective_action;
create trigger only_continued_or_closed before update on corrective_action for each row
    when ((old.review_id, old.description) <> (new.review_id, new.description)
          or (old.owner, old.due) <> (new.owner, new.due)
              and (old.closed_on is not null or new.continued_in is null or new.continued_in is not distinct from old.continued_in)
          or old.closed_on is not null and (old.closed_on, old.closed_by, old.outcome) is distinct from (new.closed_on, new.closed_by, new.outcome))
    execute function forbid_change();
