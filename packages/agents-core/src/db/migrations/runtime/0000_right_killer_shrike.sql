CREATE SCHEMA "runtime";
--> statement-breakpoint
CREATE TABLE "runtime"."api_keys" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"public_id" text NOT NULL,
	"key_hash" text NOT NULL,
	"name" text,
	"expires_at" timestamp with time zone,
	"last_used_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "api_keys_pk" PRIMARY KEY("tenant_id","project_id","id"),
	CONSTRAINT "api_keys_public_id" UNIQUE("public_id")
);
