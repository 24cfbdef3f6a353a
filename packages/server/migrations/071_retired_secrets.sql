-- The retired secrets that a key came from, directly or through other keys, as {key id: generation}. It ends with them.
ALTER TABLE api_keys ADD ends_with jsonb NOT NULL DEFAULT '{}';

-- An existing key shows such an origin by an expiry that is exactly the end of a grace period of its maker.
WITH RECURSIVE origins AS (
  SELECT made.id, maker.id AS key_id, maker.generation - s.position + 1 AS generation
  FROM api_keys made JOIN api_keys maker ON maker.id = made.created_by,
    jsonb_array_elements(maker.secrets) WITH ORDINALITY s (secret, position)
  WHERE (s.secret ->> 'expires_at_ms')::bigint = extract(epoch FROM made.expires_at) * 1000
  UNION
  SELECT made.id, o.key_id, o.generation FROM origins o JOIN api_keys made ON made.created_by = o.id
)
UPDATE api_keys k SET ends_with = o.ends_with
FROM (SELECT id, jsonb_object_agg(key_id, generation ORDER BY generation) AS ends_with FROM origins GROUP BY id) o
WHERE o.id = k.id;
