CREATE SCHEMA "manage";
