-- A problem that staff imported before importers were noted must not pass for a shipped one.
UPDATE folder_baseline SET importer_id = (
  SELECT MAX(r.author_id) FROM problem p JOIN revision r ON r.problem_id = p.id
  WHERE p.course_id = folder_baseline.course_id AND p.path = folder_baseline.path AND r.note = 'Imported from a folder.')
WHERE importer_id IS NULL;
