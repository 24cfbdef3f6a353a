-- The Authorization header for a URL that was given with a user name or password, encrypted. `url` has neither.
ALTER TABLE webhook_endpoints ADD COLUMN sealed_authorization text;
