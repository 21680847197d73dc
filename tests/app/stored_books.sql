--
-- PostgreSQL database dump
--

\restrict eA3SC2xSFZ6eObLxBznoGKaktnHiwcPZN9xZtdRAcbTlwVErg8hdyaOIj3cD0hD

-- Dumped from database version 16.15
-- Dumped by pg_dump version 16.15

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: tollbook_bg_energy; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_bg_energy;


--
-- Name: tollbook_bg_rail; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_bg_rail;


--
-- Name: tollbook_console; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_console;


--
-- Name: tollbook_gateway; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_gateway;


--
-- Name: tollbook_invoicing; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_invoicing;


--
-- Name: tollbook_ledger; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_ledger;


--
-- Name: tollbook_log; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_log;


--
-- Name: tollbook_lt_gas; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_lt_gas;


--
-- Name: tollbook_ro_traction; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA tollbook_ro_traction;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_bg_energy; Owner: -
--

CREATE FUNCTION tollbook_bg_energy.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_bg_rail; Owner: -
--

CREATE FUNCTION tollbook_bg_rail.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_console; Owner: -
--

CREATE FUNCTION tollbook_console.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_gateway; Owner: -
--

CREATE FUNCTION tollbook_gateway.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_invoicing; Owner: -
--

CREATE FUNCTION tollbook_invoicing.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_ledger; Owner: -
--

CREATE FUNCTION tollbook_ledger.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_lt_gas; Owner: -
--

CREATE FUNCTION tollbook_lt_gas.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: tollbook_ro_traction; Owner: -
--

CREATE FUNCTION tollbook_ro_traction.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: barriers; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: cells; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.cells (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    determinants bytea NOT NULL,
    published bytea NOT NULL,
    total numeric NOT NULL,
    is_held boolean NOT NULL,
    attention bytea
)
WITH (fillfactor='70');


--
-- Name: counters; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.entries (
    subject text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    version bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: facts; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.facts (
    revision integer NOT NULL,
    version bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C",
    subject text COLLATE pg_catalog."C",
    other_subjects text[] COLLATE pg_catalog."C",
    first_period text COLLATE pg_catalog."C",
    last_period text COLLATE pg_catalog."C",
    data text NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_bg_energy.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE tollbook_bg_energy.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_bg_energy.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_bg_energy.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE tollbook_bg_energy.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_bg_energy.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: periods; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.periods (
    period text NOT NULL COLLATE pg_catalog."C",
    epoch bigint DEFAULT 0 NOT NULL
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: questions; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.questions (
    "position" bigint NOT NULL,
    request text NOT NULL,
    is_simulation boolean NOT NULL,
    body bytea NOT NULL
);


--
-- Name: questions_position_seq; Type: SEQUENCE; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE tollbook_bg_energy.questions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_bg_energy.questions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: readers; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.readers (
    source text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: stale; Type: TABLE; Schema: tollbook_bg_energy; Owner: -
--

CREATE TABLE tollbook_bg_energy.stale (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: cells; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.cells (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    determinants bytea NOT NULL,
    published bytea NOT NULL,
    total numeric NOT NULL,
    is_held boolean NOT NULL,
    attention bytea
)
WITH (fillfactor='70');


--
-- Name: counters; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.entries (
    subject text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    version bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: facts; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.facts (
    revision integer NOT NULL,
    version bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C",
    subject text COLLATE pg_catalog."C",
    other_subjects text[] COLLATE pg_catalog."C",
    first_period text COLLATE pg_catalog."C",
    last_period text COLLATE pg_catalog."C",
    data text NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_bg_rail.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE tollbook_bg_rail.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_bg_rail.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_bg_rail.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE tollbook_bg_rail.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_bg_rail.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: periods; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.periods (
    period text NOT NULL COLLATE pg_catalog."C",
    epoch bigint DEFAULT 0 NOT NULL
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: questions; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.questions (
    "position" bigint NOT NULL,
    request text NOT NULL,
    is_simulation boolean NOT NULL,
    body bytea NOT NULL
);


--
-- Name: questions_position_seq; Type: SEQUENCE; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE tollbook_bg_rail.questions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_bg_rail.questions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: readers; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.readers (
    source text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: stale; Type: TABLE; Schema: tollbook_bg_rail; Owner: -
--

CREATE TABLE tollbook_bg_rail.stale (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: accounts; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.accounts (
    regime text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    name text NOT NULL,
    search text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: accruals; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.accruals (
    regime text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    net numeric NOT NULL,
    provisional boolean NOT NULL,
    version bigint NOT NULL
);


--
-- Name: accrued_days; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.accrued_days (
    regime text NOT NULL,
    period text NOT NULL,
    currency text NOT NULL,
    at timestamp with time zone NOT NULL,
    change numeric NOT NULL
);


--
-- Name: accrued_moments; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.accrued_moments (
    regime text NOT NULL,
    period text NOT NULL,
    currency text NOT NULL,
    at timestamp with time zone NOT NULL,
    change numeric NOT NULL
);


--
-- Name: announced; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.announced (
    id text NOT NULL
);


--
-- Name: attention; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.attention (
    regime text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    holds integer NOT NULL,
    warnings integer NOT NULL,
    body bytea NOT NULL
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: batches; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.batches (
    regime text NOT NULL,
    version bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    accepted integer NOT NULL,
    duplicates integer NOT NULL,
    rejected integer NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: cuts; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.cuts (
    request text NOT NULL,
    regime text NOT NULL,
    period text NOT NULL,
    is_draft boolean NOT NULL,
    is_replaced boolean DEFAULT false NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: deliveries; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.deliveries (
    webhook integer NOT NULL,
    id text NOT NULL,
    body bytea NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    due_at timestamp with time zone DEFAULT now()
);


--
-- Name: document_bodies; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.document_bodies (
    id bigint NOT NULL,
    body bytea NOT NULL
);


--
-- Name: documents; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.documents (
    id bigint NOT NULL,
    number text NOT NULL,
    type text NOT NULL,
    regime text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    buyer text NOT NULL,
    period text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    net numeric NOT NULL,
    gross numeric NOT NULL,
    issue_date date NOT NULL,
    due_date date NOT NULL,
    request text NOT NULL,
    search text NOT NULL COLLATE pg_catalog."C",
    annulled text
);


--
-- Name: drafts; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.drafts (
    request text NOT NULL,
    "position" integer NOT NULL,
    body bytea NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.entries (
    regime text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: finished; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.finished (
    request text NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: inbox; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.inbox (
    id text NOT NULL,
    kind text NOT NULL,
    at timestamp with time zone NOT NULL,
    body bytea NOT NULL,
    settled text,
    CONSTRAINT inbox_settled_check CHECK ((settled = ANY (ARRAY['mended'::text, 'dismissed'::text])))
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_console.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_console; Owner: -
--

ALTER TABLE tollbook_console.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_console.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_console.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_console; Owner: -
--

ALTER TABLE tollbook_console.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_console.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: payments; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.payments (
    id text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    booked_on date NOT NULL,
    status text NOT NULL,
    search text NOT NULL COLLATE pg_catalog."C",
    body bytea NOT NULL
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: settlements; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.settlements (
    payment text NOT NULL COLLATE pg_catalog."C",
    regime text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    booked_on date NOT NULL,
    document bigint NOT NULL,
    number text NOT NULL,
    currency text NOT NULL COLLATE pg_catalog."C",
    settled numeric NOT NULL
);


--
-- Name: statements; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.statements (
    regime text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    has_figures boolean NOT NULL,
    rated bytea NOT NULL
);


--
-- Name: swings; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.swings (
    request text NOT NULL,
    regime text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    invoiced numeric NOT NULL,
    previous numeric,
    to_issue numeric NOT NULL,
    "position" integer NOT NULL,
    change numeric GENERATED ALWAYS AS (abs((((invoiced + to_issue) - previous) / NULLIF(previous, (0)::numeric)))) STORED
);


--
-- Name: webhooks; Type: TABLE; Schema: tollbook_console; Owner: -
--

CREATE TABLE tollbook_console.webhooks (
    id integer NOT NULL,
    url text NOT NULL,
    secret text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: webhooks_id_seq; Type: SEQUENCE; Schema: tollbook_console; Owner: -
--

ALTER TABLE tollbook_console.webhooks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_console.webhooks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: audit; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    detail text NOT NULL
);


--
-- Name: audit_id_seq; Type: SEQUENCE; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE tollbook_gateway.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_gateway.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: binding; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.binding (
    only_row boolean DEFAULT true NOT NULL,
    kafka text NOT NULL,
    prefix text NOT NULL,
    CONSTRAINT binding_only_row_check CHECK (only_row)
);


--
-- Name: counters; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.entries (
    regime text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_gateway.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE tollbook_gateway.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_gateway.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_gateway.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE tollbook_gateway.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_gateway.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: passes; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.passes (
    digest bytea NOT NULL,
    kind text NOT NULL,
    token integer NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT passes_kind_check CHECK ((kind = ANY (ARRAY['session'::text, 'link'::text])))
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: regimes; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.regimes (
    name text NOT NULL
);


--
-- Name: requests; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.requests (
    id text NOT NULL,
    requested_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    period text,
    regimes text[],
    issue_date date,
    claim bigint,
    done boolean,
    outcome bytea
);


--
-- Name: tokens; Type: TABLE; Schema: tollbook_gateway; Owner: -
--

CREATE TABLE tollbook_gateway.tokens (
    id integer NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    regime text,
    account text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone,
    digest bytea NOT NULL,
    CONSTRAINT tokens_check CHECK ((((role = 'customer'::text) = (regime IS NOT NULL)) AND ((role = 'customer'::text) = (account IS NOT NULL))))
);


--
-- Name: tokens_id_seq; Type: SEQUENCE; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE tollbook_gateway.tokens ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_gateway.tokens_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: annulments; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.annulments (
    document bigint NOT NULL,
    annulled_on date NOT NULL,
    reason text NOT NULL,
    request text NOT NULL
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: closes; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.closes (
    request text NOT NULL,
    first_id bigint NOT NULL,
    documents integer NOT NULL,
    warnings text[] NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: documents; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.documents (
    id bigint NOT NULL,
    numbering text NOT NULL COLLATE pg_catalog."C",
    serial bigint NOT NULL,
    number text NOT NULL COLLATE pg_catalog."C",
    invoice bigint NOT NULL,
    request text NOT NULL,
    regime text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL,
    net numeric NOT NULL,
    vat numeric NOT NULL,
    body text NOT NULL,
    lines_after text
)
WITH (toast_tuple_target='8000');


--
-- Name: drafts; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.drafts (
    request text NOT NULL,
    "position" integer NOT NULL,
    regime text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL,
    net numeric NOT NULL,
    body text NOT NULL
)
WITH (toast_tuple_target='8000');


--
-- Name: gaps; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_invoicing.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE tollbook_invoicing.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_invoicing.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.migrations (
    package text,
    number integer
);


--
-- Name: numberings; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.numberings (
    regime text NOT NULL,
    seller text NOT NULL,
    series text NOT NULL,
    numbering text NOT NULL,
    first_serial bigint NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_invoicing.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE tollbook_invoicing.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_invoicing.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: parties; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.parties (
    regime text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    body text NOT NULL
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_invoicing; Owner: -
--

CREATE TABLE tollbook_invoicing.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: accruals; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.accruals (
    regime text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    net numeric NOT NULL,
    provisional boolean NOT NULL
)
WITH (fillfactor='80');


--
-- Name: allocations; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.allocations (
    id bigint NOT NULL,
    payment text NOT NULL COLLATE pg_catalog."C",
    claim bigint NOT NULL,
    booked_on date NOT NULL,
    paid numeric NOT NULL,
    settled numeric NOT NULL
);


--
-- Name: annulments; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.annulments (
    document bigint NOT NULL,
    annulled_on date NOT NULL
);


--
-- Name: bank_accounts; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.bank_accounts (
    iban text NOT NULL,
    regime text NOT NULL,
    seller text NOT NULL
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: closed; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.closed (
    regime text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    report bytea NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: documents; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.documents (
    id bigint NOT NULL,
    number text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    corrects text COLLATE pg_catalog."C",
    replaces text COLLATE pg_catalog."C",
    regime text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL,
    net numeric NOT NULL,
    vat numeric NOT NULL,
    issue_date date NOT NULL,
    due_date date NOT NULL,
    claim bigint NOT NULL,
    serial text NOT NULL COLLATE pg_catalog."C",
    digest bytea NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_ledger.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE tollbook_ledger.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_ledger.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: journal; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.journal (
    id bigint NOT NULL,
    booked_on date NOT NULL,
    regime text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL,
    debit text NOT NULL,
    credit text NOT NULL,
    amount numeric NOT NULL,
    document bigint,
    memo text NOT NULL,
    payment text COLLATE pg_catalog."C",
    CONSTRAINT journal_amount_check CHECK (((amount <> (0)::numeric) AND (amount = round(amount, 2)))),
    CONSTRAINT journal_check CHECK ((credit <> debit))
);


--
-- Name: mentions; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.mentions (
    serial text NOT NULL COLLATE pg_catalog."C",
    payment text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_ledger.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE tollbook_ledger.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_ledger.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: payment_notes; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.payment_notes (
    payment text NOT NULL COLLATE pg_catalog."C",
    note text NOT NULL
);


--
-- Name: payments; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.payments (
    id text NOT NULL COLLATE pg_catalog."C",
    booked_on date NOT NULL,
    amount numeric NOT NULL,
    currency text NOT NULL,
    regime text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    body bytea NOT NULL,
    CONSTRAINT payments_amount_check CHECK (((amount <> (0)::numeric) AND (amount = round(amount, 2))))
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: reports; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.reports (
    request text NOT NULL,
    regime text NOT NULL,
    body bytea NOT NULL
);


--
-- Name: reversals; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.reversals (
    reversal text NOT NULL COLLATE pg_catalog."C",
    payment text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: statements; Type: TABLE; Schema: tollbook_ledger; Owner: -
--

CREATE TABLE tollbook_ledger.statements (
    regime text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    epoch bigint NOT NULL,
    version bigint NOT NULL,
    total numeric NOT NULL,
    has_interim boolean NOT NULL,
    summary bytea NOT NULL,
    body bytea NOT NULL
)
WITH (fillfactor='80', toast_tuple_target='8000');
ALTER TABLE ONLY tollbook_ledger.statements ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: migrations; Type: TABLE; Schema: tollbook_log; Owner: -
--

CREATE TABLE tollbook_log.migrations (
    package text,
    number integer
);


--
-- Name: segments; Type: TABLE; Schema: tollbook_log; Owner: -
--

CREATE TABLE tollbook_log.segments (
    topic text NOT NULL,
    next_offset bigint NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_log.segments ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: subscribers; Type: TABLE; Schema: tollbook_log; Owner: -
--

CREATE TABLE tollbook_log.subscribers (
    topic text NOT NULL,
    name text NOT NULL,
    next_offset bigint DEFAULT 0 NOT NULL
);


--
-- Name: topics; Type: TABLE; Schema: tollbook_log; Owner: -
--

CREATE TABLE tollbook_log.topics (
    name text NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: cells; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.cells (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    determinants bytea NOT NULL,
    published bytea NOT NULL,
    total numeric NOT NULL,
    is_held boolean NOT NULL,
    attention bytea
)
WITH (fillfactor='70');


--
-- Name: counters; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.entries (
    subject text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    version bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: facts; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.facts (
    revision integer NOT NULL,
    version bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C",
    subject text COLLATE pg_catalog."C",
    other_subjects text[] COLLATE pg_catalog."C",
    first_period text COLLATE pg_catalog."C",
    last_period text COLLATE pg_catalog."C",
    data text NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_lt_gas.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE tollbook_lt_gas.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_lt_gas.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_lt_gas.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE tollbook_lt_gas.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_lt_gas.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: periods; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.periods (
    period text NOT NULL COLLATE pg_catalog."C",
    epoch bigint DEFAULT 0 NOT NULL
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: questions; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.questions (
    "position" bigint NOT NULL,
    request text NOT NULL,
    is_simulation boolean NOT NULL,
    body bytea NOT NULL
);


--
-- Name: questions_position_seq; Type: SEQUENCE; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE tollbook_lt_gas.questions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_lt_gas.questions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: readers; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.readers (
    source text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: stale; Type: TABLE; Schema: tollbook_lt_gas; Owner: -
--

CREATE TABLE tollbook_lt_gas.stale (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: barriers; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.barriers (
    name text NOT NULL,
    places text[] NOT NULL
);


--
-- Name: cells; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.cells (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    determinants bytea NOT NULL,
    published bytea NOT NULL,
    total numeric NOT NULL,
    is_held boolean NOT NULL,
    attention bytea
)
WITH (fillfactor='70');


--
-- Name: counters; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.dead_letters (
    id text NOT NULL,
    kind text NOT NULL,
    event_type text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    body bytea NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.entries (
    subject text NOT NULL COLLATE pg_catalog."C",
    valid_from date NOT NULL,
    sequence bigint NOT NULL,
    version bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: facts; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.facts (
    revision integer NOT NULL,
    version bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C",
    subject text COLLATE pg_catalog."C",
    other_subjects text[] COLLATE pg_catalog."C",
    first_period text COLLATE pg_catalog."C",
    last_period text COLLATE pg_catalog."C",
    data text NOT NULL
);


--
-- Name: gaps; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.gaps (
    topic text NOT NULL,
    partition integer NOT NULL,
    first_offset bigint NOT NULL,
    messages bigint
);


--
-- Name: jobs; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.jobs (
    "position" bigint NOT NULL,
    name text NOT NULL,
    body bytea
);
ALTER TABLE ONLY tollbook_ro_traction.jobs ALTER COLUMN body SET STORAGE EXTERNAL;


--
-- Name: jobs_position_seq; Type: SEQUENCE; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE tollbook_ro_traction.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_ro_traction.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.migrations (
    package text,
    number integer
);


--
-- Name: outbox; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE ONLY tollbook_ro_traction.outbox ALTER COLUMN parcel SET STORAGE EXTERNAL;


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE tollbook_ro_traction.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_ro_traction.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: periods; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.periods (
    period text NOT NULL COLLATE pg_catalog."C",
    epoch bigint DEFAULT 0 NOT NULL
);


--
-- Name: positions; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.positions (
    log text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);


--
-- Name: questions; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.questions (
    "position" bigint NOT NULL,
    request text NOT NULL,
    is_simulation boolean NOT NULL,
    body bytea NOT NULL
);


--
-- Name: questions_position_seq; Type: SEQUENCE; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE tollbook_ro_traction.questions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tollbook_ro_traction.questions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: readers; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.readers (
    source text NOT NULL COLLATE pg_catalog."C",
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: stale; Type: TABLE; Schema: tollbook_ro_traction; Owner: -
--

CREATE TABLE tollbook_ro_traction.stale (
    period text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.barriers (name, places) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/1	{1}
\.


--
-- Data for Name: cells; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.cells (period, subject, determinants, published, total, is_held, attention) FROM stdin;
2019-03	substation:block	\\x8693a86477656c6c696e67a26130a5636f756e74a13193a86477656c6c696e67a26130af6861735f77617465725f6d65746572a13193a86477656c6c696e67a26130ac686f745f77617465725f6d33a5322e32313893a86477656c6c696e67a26130a57368617265a53136352e3992a772656164696e67a5636f756e74a13192a772656164696e67a36d7768a5392e343937	\\x81a26130c40cd1002d635529634d785e4037	4.28	f	\N
2019-04	account:a0	\\x8392aa62726971756574746573aa323031392d30332d3031a5302e33323294a36b7768a3646179aa323031392d30332d3031a56d65746572a73239302e37363694a36b7768a56e69676874aa323031392d30332d3031a56d65746572a635322e343837	\\x81a26130c40c9063f1b86e93ab5b50a27051	326.19	f	\N
2019-04	substation:block	\\x8693a86477656c6c696e67a26130a5636f756e74a13193a86477656c6c696e67a26130af6861735f77617465725f6d65746572a13193a86477656c6c696e67a26130ac686f745f77617465725f6d33a5332e34363793a86477656c6c696e67a26130a57368617265a53135392e3492a772656164696e67a5636f756e74a13192a772656164696e67a36d7768a5392e353939	\\x81a26130c40c0912f0cb1c7be231ee58cde8	4.32	f	\N
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.counters (name, value) FROM stdin;
setup_sequence	5
rules_sequence	5
version	13
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.entries (subject, valid_from, sequence, version, body) FROM stdin;
seller:seller	1990-01-01	3	3	{"id":"seller","regime":"bg-energy","name":"bg-energy (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
substation:block	1990-01-01	3	3	{"id":"block","allocation":"volume","insulated":false,"recirculation":false}
account:a0	1990-01-01	3	3	{"id":"a0","regime":"bg-energy","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"terms":{"electricity":{"use":"household","scales":2}}}
tariff:	2019-01-01	3	3	{"regime":"bg-energy","valid_from":"2019-01-01","currency":"BGN","household":{"day":"0.924","night":"0.336"},"heat":"29.14","briquettes":"29.72"}
tariff:	2019-03-01	5	8	{"regime":"bg-energy","valid_from":"2019-03-01","currency":"BGN","household":{"day":"0.881","night":"0.886"},"heat":"0.45","briquettes":"73.08"}
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.facts (revision, version, id, type, subject, other_subjects, first_period, last_period, data) FROM stdin;
1	3	2019-03	bg-energy.heat-reading	substation:block	\N	2019-03	2019-03	{"substation":"block","date":"2019-03-30","id":"2019-03","mwh":"9.497","revision":"1"}
1	3	a0-2019-03	bg-energy.dwelling	substation:block	\N	2019-03	2019-03	{"substation":"block","date":"2019-03-30","account":"a0","share":"165.9","hot_water_m3":"2.218","id":"a0-2019-03","revision":"1"}
1	3	2019-04	bg-energy.heat-reading	substation:block	\N	2019-04	2019-04	{"substation":"block","date":"2019-04-30","id":"2019-04","mwh":"9.599","revision":"1"}
1	3	a0-2019-04	bg-energy.dwelling	substation:block	\N	2019-04	2019-04	{"substation":"block","date":"2019-04-30","account":"a0","share":"159.4","hot_water_m3":"3.467","id":"a0-2019-04","revision":"1"}
1	3	f0	bg-energy.scale-reading	account:a0	\N	2019-04	2019-04	{"account":"a0","date":"2019-04-16","day_kwh":"290.766","night_kwh":"52.487","id":"f0","revision":"1"}
1	3	f0	bg-energy.briquette-sale	account:a0	\N	2019-04	2019-04	{"account":"a0","date":"2019-04-11","tonnes":"0.107","id":"f0","revision":"1"}
1	3	f1	bg-energy.briquette-sale	account:a0	\N	2019-04	2019-04	{"account":"a0","date":"2019-04-16","tonnes":"0.215","id":"f1","revision":"1"}
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.jobs ("position", name, body) FROM stdin;
1	bb8cfcf587a64aada9e7e601f564b9fb	\N
2	8a02bd7e272240dba80c65a84d8b1db5	\N
3	30203bca2bb54c9899a1a02bcd595ff6	\N
4	bf956e7dc33d4dc59624054eccc54bcd	\N
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_runtime.rating	1
tollbook_runtime.rating	2
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: periods; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.periods (period, epoch) FROM stdin;
2019-03	11
2019-04	13
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.positions (log, topic, partition, next_offset) FROM stdin;
embedded	setup	0	5
embedded	bg-energy.events	0	11
\.


--
-- Data for Name: questions; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.questions ("position", request, is_simulation, body) FROM stdin;
\.


--
-- Data for Name: readers; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.readers (source, period, subject) FROM stdin;
account:a0	2019-03	substation:block
account:a0	2019-04	substation:block
\.


--
-- Data for Name: stale; Type: TABLE DATA; Schema: tollbook_bg_energy; Owner: -
--

COPY tollbook_bg_energy.stale (period, subject) FROM stdin;
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.barriers (name, places) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/1	{1}
\.


--
-- Data for Name: cells; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.cells (period, subject, determinants, published, total, is_held, attention) FROM stdin;
2019-03	account:a0	\\x8496a770617373616765aa323031392d30332d3031a970617373656e676572a46e6f6e65a132a142a636332e34383296a770617373616765aa323031392d30332d3031a970617373656e676572a46e6f6e65a135a141a73232312e34313192a372756ea23031a73232312e34313192a372756ea23135a636332e343832	\\x81a26130c40c9d349f43889c5bd4e72f9f24	1204.79	f	\N
2019-04	account:a0	\\x8296a770617373616765aa323031392d30332d3031a970617373656e676572a46e6f6e65a134a141a73335342e39363492a372756ea23136a73335342e393634	\\x81a26130c40c75acc3bbda61e7df05d08dc2	1259.78	f	\N
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.counters (name, value) FROM stdin;
setup_sequence	5
rules_sequence	5
version	13
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.entries (subject, valid_from, sequence, version, body) FROM stdin;
seller:seller	1990-01-01	1	2	{"id":"seller","regime":"bg-rail","name":"bg-rail (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
account:a0	1990-01-01	1	2	{"id":"a0","regime":"bg-rail","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"}}
tariff:	2019-01-01	1	2	{"regime":"bg-rail","valid_from":"2019-01-01","currency":"BGN","base_rates":{"A":"0.878","B":"1.343"},"modulation":{"passenger":["1.622","0.782","1.935","1.578"],"freight":["1.557","1.126","0.965","1.140","1.800","1.965","1.473"],"isolated":"1"},"out_of_group":"1.25","electric_rate":"9.412","unused_rate":"0.702"}
tariff:	2019-03-01	5	9	{"regime":"bg-rail","valid_from":"2019-03-01","currency":"BGN","base_rates":{"A":"2.035","B":"2.769"},"modulation":{"passenger":["0.376","1.266","1.836","1.744"],"freight":["1.665","0.230","0.623","0.342","1.115","1.659","1.021"],"isolated":"1"},"out_of_group":"1.25","electric_rate":"12.540","unused_rate":"0.908"}
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.facts (revision, version, id, type, subject, other_subjects, first_period, last_period, data) FROM stdin;
1	1	f0	bg-rail.train-run	account:a0	\N	2019-03	2019-03	{"account":"a0","date":"2019-03-01","train":"1","segment":"passenger","gross_tonnes":"4100","line_group":"A","km":"221.411","combined":"none","id":"f0","revision":"1"}
1	1	f1	bg-rail.train-run	account:a0	\N	2019-04	2019-04	{"account":"a0","date":"2019-04-16","train":"1","segment":"passenger","gross_tonnes":"1200","line_group":"A","km":"354.964","combined":"none","id":"f1","revision":"1"}
1	1	f2	bg-rail.train-run	account:a0	\N	2019-03	2019-03	{"account":"a0","date":"2019-03-15","train":"1","segment":"passenger","gross_tonnes":"151","line_group":"B","km":"63.482","combined":"none","id":"f2","revision":"1"}
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.jobs ("position", name, body) FROM stdin;
1	bb8cfcf587a64aada9e7e601f564b9fb	\N
2	8a02bd7e272240dba80c65a84d8b1db5	\N
3	30203bca2bb54c9899a1a02bcd595ff6	\N
4	bf956e7dc33d4dc59624054eccc54bcd	\N
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_runtime.rating	1
tollbook_runtime.rating	2
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: periods; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.periods (period, epoch) FROM stdin;
2019-03	11
2019-04	13
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.positions (log, topic, partition, next_offset) FROM stdin;
embedded	setup	0	5
embedded	bg-rail.events	0	7
\.


--
-- Data for Name: questions; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.questions ("position", request, is_simulation, body) FROM stdin;
\.


--
-- Data for Name: readers; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.readers (source, period, subject) FROM stdin;
\.


--
-- Data for Name: stale; Type: TABLE DATA; Schema: tollbook_bg_rail; Owner: -
--

COPY tollbook_bg_rail.stale (period, subject) FROM stdin;
\.


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.accounts (regime, account, valid_from, sequence, name, search) FROM stdin;
bg-rail	a0	1990-01-01	1	a0 (sample)	a0 a0 (sample)
ro-traction	a0	1990-01-01	2	a0 (sample)	a0 a0 (sample)
bg-energy	a0	1990-01-01	3	a0 (sample)	a0 a0 (sample)
lt-gas	a0	1990-01-01	4	a0 (sample)	a0 a0 (sample)
\.


--
-- Data for Name: accruals; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.accruals (regime, account, period, kind, seller, currency, net, provisional, version) FROM stdin;
lt-gas	a0	2019-03	gas_transmission	seller	EUR	29.97	f	4
lt-gas	a0	2019-04	gas_transmission	seller	EUR	1597.54	f	4
bg-energy	a0	2019-03	heat	seller	BGN	3.57	f	5
bg-energy	a0	2019-04	briquettes	seller	BGN	19.61	f	5
bg-energy	a0	2019-04	electricity	seller	BGN	252.22	f	5
bg-energy	a0	2019-04	heat	seller	BGN	3.60	f	5
ro-traction	a0	2019-03	traction_current	seller	RON	41481.67	f	5
ro-traction	a0	2019-04	traction_current	seller	RON	1195.87	f	5
bg-rail	a0	2019-03	passage	seller	BGN	1204.79	f	6
bg-rail	a0	2019-04	passage	seller	BGN	1259.78	f	6
\.


--
-- Data for Name: accrued_days; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.accrued_days (regime, period, currency, at, change) FROM stdin;
lt-gas	2019-03	EUR	2026-12-18 00:00:00+00	29.97
lt-gas	2019-04	EUR	2026-12-18 00:00:00+00	1597.54
bg-energy	2019-03	BGN	2026-12-18 00:00:00+00	3.57
bg-energy	2019-04	BGN	2026-12-18 00:00:00+00	275.43
ro-traction	2019-03	RON	2026-12-18 00:00:00+00	41481.67
ro-traction	2019-04	RON	2026-12-18 00:00:00+00	1195.87
bg-rail	2019-03	BGN	2026-12-18 00:00:00+00	1204.79
bg-rail	2019-04	BGN	2026-12-18 00:00:00+00	1259.78
\.


--
-- Data for Name: accrued_moments; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.accrued_moments (regime, period, currency, at, change) FROM stdin;
lt-gas	2019-03	EUR	2026-12-18 04:53:45+00	29.97
lt-gas	2019-04	EUR	2026-12-18 04:53:45+00	1597.54
bg-energy	2019-03	BGN	2026-12-18 04:53:45+00	3.57
bg-energy	2019-04	BGN	2026-12-18 04:53:45+00	275.43
ro-traction	2019-03	RON	2026-12-18 04:53:45+00	41481.67
ro-traction	2019-04	RON	2026-12-18 04:53:45+00	1195.87
bg-rail	2019-03	BGN	2026-12-18 04:53:45+00	1204.79
bg-rail	2019-04	BGN	2026-12-18 04:53:45+00	1259.78
\.


--
-- Data for Name: announced; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.announced (id) FROM stdin;
document-1-issued
document-2-issued
document-3-issued
document-4-issued
document-5-issued
document-6-issued
document-7-issued
document-8-issued
document-9-issued
document-10-issued
document-11-issued
document-12-issued
document-13-issued
document-14-issued
document-15-issued
document-16-issued
document-17-issued
document-18-issued
document-19-issued
document-20-issued
\.


--
-- Data for Name: attention; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.attention (regime, period, subject, version, holds, warnings, body) FROM stdin;
bg-rail	2019-04	account:a0	4	0	0	\\x7b2274797065223a22746f6c6c626f6f6b2e617474656e74696f6e222c22726567696d65223a2262672d7261696c222c22706572696f64223a22323031392d3034222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a342c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
bg-rail	2019-03	account:a0	4	0	0	\\x7b2274797065223a22746f6c6c626f6f6b2e617474656e74696f6e222c22726567696d65223a2262672d7261696c222c22706572696f64223a22323031392d3033222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a342c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
lt-gas	2019-04	account:a0	6	0	1	\\x7b2274797065223a22746f6c6c626f6f6b2e617474656e74696f6e222c22726567696d65223a226c742d676173222c22706572696f64223a22323031392d3034222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a362c22686f6c6473223a5b5d2c227761726e696e6773223a5b226163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2032206f6620746865206761732064617973206f6620323031392d30342c20627920757020746f203734362e323537204d5768206f6e20323031392d30342d33303b206e6f206368617267652069732073657420666f722074686174225d7d
lt-gas	2019-03	account:a0	6	0	1	\\x7b2274797065223a22746f6c6c626f6f6b2e617474656e74696f6e222c22726567696d65223a226c742d676173222c22706572696f64223a22323031392d3033222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a362c22686f6c6473223a5b5d2c227761726e696e6773223a5b226163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2031206f6620746865206761732064617973206f6620323031392d30332c20627920757020746f2031352e333638204d5768206f6e20323031392d30332d31353b206e6f206368617267652069732073657420666f722074686174225d7d
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.barriers (name, places) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/1	{1}
\.


--
-- Data for Name: batches; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.batches (regime, version, at, accepted, duplicates, rejected) FROM stdin;
bg-rail	1	2026-12-18 04:53:46.074301+00	3	0	0
lt-gas	4	2026-12-18 04:53:46.319413+00	3	0	0
bg-energy	3	2026-12-18 04:53:46.347993+00	7	0	0
ro-traction	2	2026-12-18 04:53:46.369576+00	9	0	0
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.counters (name, value) FROM stdin;
changes	39
\.


--
-- Data for Name: cuts; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.cuts (request, regime, period, is_draft, is_replaced) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb	bg-rail	2019-03	f	f
bb8cfcf587a64aada9e7e601f564b9fb	bg-energy	2019-03	f	f
8a02bd7e272240dba80c65a84d8b1db5	bg-rail	2019-04	f	f
bb8cfcf587a64aada9e7e601f564b9fb	ro-traction	2019-03	f	f
8a02bd7e272240dba80c65a84d8b1db5	bg-energy	2019-04	f	f
8a02bd7e272240dba80c65a84d8b1db5	ro-traction	2019-04	f	f
bb8cfcf587a64aada9e7e601f564b9fb	lt-gas	2019-03	f	f
8a02bd7e272240dba80c65a84d8b1db5	lt-gas	2019-04	f	f
30203bca2bb54c9899a1a02bcd595ff6	bg-rail	2019-03	f	f
30203bca2bb54c9899a1a02bcd595ff6	lt-gas	2019-03	f	f
30203bca2bb54c9899a1a02bcd595ff6	bg-energy	2019-03	f	f
30203bca2bb54c9899a1a02bcd595ff6	ro-traction	2019-03	f	f
bf956e7dc33d4dc59624054eccc54bcd	bg-rail	2019-04	f	f
bf956e7dc33d4dc59624054eccc54bcd	lt-gas	2019-04	f	f
bf956e7dc33d4dc59624054eccc54bcd	bg-energy	2019-04	f	f
bf956e7dc33d4dc59624054eccc54bcd	ro-traction	2019-04	f	f
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.deliveries (webhook, id, body, attempts, last_error, due_at) FROM stdin;
\.


--
-- Data for Name: document_bodies; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.document_bodies (id, body) FROM stdin;
1	\\x7b226e756d626572223a2230303030303030303031222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a2262672d656e65726779222c226b696e64223a2268656174222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a223233302e3632222c22766174223a2234362e3132222c2267726f7373223a223237362e3734222c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333438333934222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a223237322e3431222c22666f726d756c61223a22726f756e6428392e33343833393420c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30312d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039343937206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203134382e363036206b5768206c656176657320393334382e333934206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393334382e333934206b576820c397203136352e3920c3b7203136352e39206dc2b3203d20393334382e333934206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e313438363036222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a22342e3333222c22666f726d756c61223a22726f756e6428302e31343836303620c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20322e323138206dc2b320c397203637206b5768203d203134382e363036206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226964223a312c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032362d31322d3138222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30352d313520286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031352e30352e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d2c2272617465645f76657273696f6e223a352c2270726576696f75735f76657273696f6e223a6e756c6c7d
2	\\x7b226e756d626572223a2230303030303030303032222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a2262672d7261696c222c226b696e64223a2270617373616765222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a223435302e3132222c22766174223a2239302e3032222c2267726f7373223a223534302e3134222c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f322f42222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020322c206c696e652067726f75702042222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020322c20d183d187d0b0d181d182d18ad186d0b82042222c227175616e74697479223a2236332e343832222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e303530323236222c22616d6f756e74223a2236362e3637222c22666f726d756c61223a22726f756e642836332e34383220c39720312e33343320c39720302e37383229222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020423a20312e3334333b206d6f64756c6174696f6e3a20302e373832225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2232222c2242225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f352f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020352c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020352c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223232312e343131222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e373331383535222c22616d6f756e74223a223338332e3435222c22666f726d756c61223a22726f756e64283232312e34313120c39720302e38373820c39720312e35373820c39720312e323529222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e412c205649222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20302e3837383b206d6f64756c6174696f6e3a20312e353738222c2248656176696572207468616e20746865206c617374207765696768742067726f75703a20c39720312e3235225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2235222c2241225d5d7d5d2c226964223a322c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d7261696c202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a362c2270726576696f75735f76657273696f6e223a6e756c6c7d
3	\\x7b226e756d626572223a224c542d303030303031222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a226c742d676173222c226b696e64223a226761735f7472616e736d697373696f6e222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a22455552222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a2231392e3532222c22766174223a22342e3130222c2267726f7373223a2232332e3632222c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30312d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30312d3031222c227175616e74697479223a2231352e333638222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3237222c22616d6f756e74223a2231392e3532222c22666f726d756c61223a22726f756e642831352e33363820c39720312e323729222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2231352e333638204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30332d313520746f20323031392d30332d3135225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d2c226964223a332c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c22636f756e747279223a224c54222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a226c742d676173202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2031222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2032222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030313139227d2c226962616e223a224c54313231303030303131313031303031303030222c227661745f72617465223a22302e3231222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a382c2270726576696f75735f76657273696f6e223a6e756c6c7d
4	\\x7b226e756d626572223a22524f2d303030303031222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a22726f2d7472616374696f6e222c226b696e64223a227472616374696f6e5f63757272656e74222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a22524f4e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a2234343934392e3137222c22766174223a22383534302e3334222c2267726f7373223a2235333438392e3531222c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a223534302e3136222c22616d6f756e74223a2233363432392e3437222c22666f726d756c61223a22726f756e642836372e34343220c39720283533322e3736202b20302e3030202b20302e3030202b20302e3036202b20372e33342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2250757263686173653a20505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429222c22537570706c793a20505f46203d20372e33342c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203533322e3736202b20302e3030202b20302e3030202b20302e3036202b20372e3334203d203534302e3136206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22392e3531222c22616d6f756e74223a223634312e3337222c22666f726d756c61223a22726f756e642836372e34343220c39720392e353129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3734222c22616d6f756e74223a22313236332e3836222c22666f726d756c61223a22726f756e642836372e34343220c3972031382e373429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30312d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22352e3632222c22616d6f756e74223a223337392e3032222c22666f726d756c61223a22726f756e642836372e34343220c39720352e363229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30312d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231332e3631222c22616d6f756e74223a223931372e3839222c22666f726d756c61223a22726f756e642836372e34343220c3972031332e363129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231312e3333222c22616d6f756e74223a223736342e3132222c22666f726d756c61223a22726f756e642836372e34343220c3972031312e333329222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30312d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2235342e39333633393732222c22616d6f756e74223a22333730352e3032222c22666f726d756c61223a22726f756e642836372e34343220c39720302e34353320c397203132312e3237323429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031222c22546865206d6f6e746827732071756f746120697320302e343533206365727469666963617465732061204d57682028746172696666206f6620323031392d30312d303129222c224120636572746966696361746520636f737473203132312e32373234206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30312d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3538222c22616d6f756e74223a223834382e3432222c22666f726d756c61223a22726f756e642836372e34343220c3972031322e353829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d5d2c226964223a342c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c22636f756e747279223a22524f222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a22726f2d7472616374696f6e202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692031222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030303133227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692032222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030313130227d2c226962616e223a22524f34394141414131423331303037353933383430303030222c227661745f72617465223a22302e3139222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203534302e3136206c65692f4d57682c206d616465207570206f663a207075726368617365203533322e37363b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30363b20737570706c7920372e3334222c226c6f63616c223a22507265c89b206465206c697672617265203534302c3136206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203533322c37363b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30363b206675726e697a61726520372c3334227d5d2c2272617465645f76657273696f6e223a342c2270726576696f75735f76657273696f6e223a6e756c6c7d
7	\\x7b226e756d626572223a2230303030303030303035222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a2262672d656e65726779222c226b696e64223a2268656174222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a223233332e3130222c22766174223a2234362e3632222c2267726f7373223a223237392e3732222c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333636373131222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a223237322e3935222c22666f726d756c61223a22726f756e6428392e33363637313120c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30312d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039353939206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203233322e323839206b5768206c656176657320393336362e373131206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393336362e373131206b576820c397203135392e3420c3b7203135392e34206dc2b3203d20393336362e373131206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e323332323839222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a22362e3737222c22666f726d756c61223a22726f756e6428302e32333232383920c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20332e343637206dc2b320c397203637206b5768203d203233322e323839206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226964223a372c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032362d31322d3138222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30362d313420286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031342e30362e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d2c2272617465645f76657273696f6e223a372c2270726576696f75735f76657273696f6e223a6e756c6c7d
6	\\x7b226e756d626572223a2230303030303030303034222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a2262672d656e65726779222c226b696e64223a22656c656374726963697479222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a223233382e3539222c22766174223a2234372e3732222c2267726f7373223a223238362e3331222c226c696e6573223a5b7b22636f6465223a22646179222c226b6579223a226461792f323031392d30312d3031222c226465736372697074696f6e223a2244617920656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d094d0bdd0b5d0b2d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a223239302e373636222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e393234222c22616d6f756e74223a223236382e3637222c22666f726d756c61223a22726f756e64283239302e37363620c39720302e39323429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30312d3031222c227374657073223a5b223239302e373636206b5768206d6574657265642c20646179207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c22646179222c22323031392d30312d3031222c226d65746572225d5d7d2c7b22636f6465223a226e69676874222c226b6579223a226e696768742f323031392d30312d3031222c226465736372697074696f6e223a224e6967687420656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d09dd0bed189d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a2235322e343837222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e333336222c22616d6f756e74223a2231372e3634222c22666f726d756c61223a22726f756e642835322e34383720c39720302e33333629222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2235322e343837206b5768206d6574657265642c206e69676874207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c226e69676874222c22323031392d30312d3031222c226d65746572225d5d7d5d2c226964223a362c227469746c65223a7b22656e223a22456c656374726963697479222c226c6f63616c223a22d095d0bbd0b5d0bad182d180d0b8d187d0b5d181d0bad0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a372c2270726576696f75735f76657273696f6e223a6e756c6c7d
5	\\x7b226e756d626572223a2230303030303030303033222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a2262672d656e65726779222c226b696e64223a2262726971756574746573222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a22372e3938222c22766174223a22312e3539222c2267726f7373223a22392e3537222c226c696e6573223a5b7b22636f6465223a2262726971756574746573222c226b6579223a22627269717565747465732f323031392d30312d3031222c226465736372697074696f6e223a2242726971756574746573222c226c6f63616c5f6465736372697074696f6e223a22d091d180d0b8d0bad0b5d182d0b8222c227175616e74697479223a22302e333232222c22756e6974223a2274222c22756e69745f7072696365223a2232392e3732222c22616d6f756e74223a22392e3537222c22666f726d756c61223a22726f756e6428302e33323220c3972032392e373229222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203339222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22302e33323220746f6e6e657320736f6c64225d2c22736f7572636573223a5b5b2262726971756574746573222c22323031392d30312d3031225d5d7d5d2c226964223a352c227469746c65223a7b22656e223a2242726971756574746573222c226c6f63616c223a22d091d180d0b8d0bad0b5d182d0b8227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a372c2270726576696f75735f76657273696f6e223a6e756c6c7d
8	\\x7b226e756d626572223a2230303030303030303036222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a2262672d7261696c222c226b696e64223a2270617373616765222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a223439312e3830222c22766174223a2239382e3336222c2267726f7373223a223539302e3136222c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f342f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020342c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020342c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223335342e393634222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e333835343834222c22616d6f756e74223a223439312e3830222c22666f726d756c61223a22726f756e64283335342e39363420c39720302e38373820c39720312e35373829222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20302e3837383b206d6f64756c6174696f6e3a20312e353738225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2234222c2241225d5d7d5d2c226964223a382c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d7261696c202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a382c2270726576696f75735f76657273696f6e223a6e756c6c7d
9	\\x7b226e756d626572223a224c542d303030303032222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a226c742d676173222c226b696e64223a226761735f7472616e736d697373696f6e222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a22455552222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a22313034302e3435222c22766174223a223231382e3439222c2267726f7373223a22313235382e3934222c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30312d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30312d3031222c227175616e74697479223a223831392e3235222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3237222c22616d6f756e74223a22313034302e3435222c22666f726d756c61223a22726f756e64283831392e323520c39720312e323729222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30312d3031222c227374657073223a5b223831392e3235204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30342d313120746f20323031392d30342d3330225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d2c226964223a392c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c22636f756e747279223a224c54222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a226c742d676173202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2031222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2032222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030313139227d2c226962616e223a224c54313231303030303131313031303031303030222c227661745f72617465223a22302e3231222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a392c2270726576696f75735f76657273696f6e223a6e756c6c7d
10	\\x7b226e756d626572223a22524f2d303030303032222c2274797065223a22696e766f696365222c22636f727265637473223a6e756c6c2c22726567696d65223a22726f2d7472616374696f6e222c226b696e64223a227472616374696f6e5f63757272656e74222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a22524f4e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a22313430302e3337222c22766174223a223236362e3037222c2267726f7373223a22313636362e3434222c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a223232352e3739222c22616d6f756e74223a223839372e3937222c22666f726d756c61223a22726f756e6428332e39373720c39720283231382e3435202b20302e3030202b20302e3030202b20302e3030202b20372e33342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2250757263686173653a20505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429222c22537570706c793a20505f46203d20372e33342c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203231382e3435202b20302e3030202b20302e3030202b20302e3030202b20372e3334203d203232352e3739206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22392e3531222c22616d6f756e74223a2233372e3832222c22666f726d756c61223a22726f756e6428332e39373720c39720392e353129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3734222c22616d6f756e74223a2237342e3533222c22666f726d756c61223a22726f756e6428332e39373720c3972031382e373429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30312d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22352e3632222c22616d6f756e74223a2232322e3335222c22666f726d756c61223a22726f756e6428332e39373720c39720352e363229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30312d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231332e3631222c22616d6f756e74223a2235342e3133222c22666f726d756c61223a22726f756e6428332e39373720c3972031332e363129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231312e3333222c22616d6f756e74223a2234352e3036222c22666f726d756c61223a22726f756e6428332e39373720c3972031312e333329222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30312d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2235342e39333633393732222c22616d6f756e74223a223231382e3438222c22666f726d756c61223a22726f756e6428332e39373720c39720302e34353320c397203132312e3237323429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031222c22546865206d6f6e746827732071756f746120697320302e343533206365727469666963617465732061204d57682028746172696666206f6620323031392d30312d303129222c224120636572746966696361746520636f737473203132312e32373234206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30312d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3538222c22616d6f756e74223a2235302e3033222c22666f726d756c61223a22726f756e6428332e39373720c3972031322e353829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d5d2c226964223a31302c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c22636f756e747279223a22524f222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a22726f2d7472616374696f6e202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692031222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030303133227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692032222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030313130227d2c226962616e223a22524f34394141414131423331303037353933383430303030222c227661745f72617465223a22302e3139222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a6e756c6c2c22726561736f6e223a6e756c6c2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203232352e3739206c65692f4d57682c206d616465207570206f663a207075726368617365203231382e34353b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30303b20737570706c7920372e3334222c226c6f63616c223a22507265c89b206465206c697672617265203232352c3739206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203231382c34353b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30303b206675726e697a61726520372c3334227d5d2c2272617465645f76657273696f6e223a362c2270726576696f75735f76657273696f6e223a6e756c6c7d
11	\\x7b226e756d626572223a2230303030303030303037222c2274797065223a226372656469745f6e6f7465222c22636f727265637473223a2230303030303030303031222c22726567696d65223a2262672d656e65726779222c226b696e64223a2268656174222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a222d3232372e3035222c22766174223a222d34352e3431222c2267726f7373223a222d3237322e3436222c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a222d392e333438333934222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a222d3237322e3431222c22666f726d756c61223a22e2889228726f756e6428392e33343833393420c3972032392e31342929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30312d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039343937206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203134382e363036206b5768206c656176657320393334382e333934206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393334382e333934206b576820c397203136352e3920c3b7203136352e39206dc2b3203d20393334382e333934206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333438333934222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22342e3231222c22666f726d756c61223a22726f756e6428392e33343833393420c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30332d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039343937206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203134382e363036206b5768206c656176657320393334382e333934206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393334382e333934206b576820c397203136352e3920c3b7203136352e39206dc2b3203d20393334382e333934206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a222d302e313438363036222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a222d342e3333222c22666f726d756c61223a22e2889228726f756e6428302e31343836303620c3972032392e31342929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20322e323138206dc2b320c397203637206b5768203d203134382e363036206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e313438363036222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22302e3037222c22666f726d756c61223a22726f756e6428302e31343836303620c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20322e323138206dc2b320c397203637206b5768203d203134382e363036206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226964223a31312c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22d09fd180d0b5d0b8d0b7d187d0b8d181d0bbd0b5d0bdd0b8d0b520d181d0bbd0b5d0b420d0bfd180d0bed0bcd18fd0bdd0b020d0bdd0b020d186d0b5d0bdd0b82c20d183d181d0bbd0bed0b2d0b8d18f20d0b8d0bbd0b820d0bad0bed0bbd0b8d187d0b5d181d182d0b2d0b0227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30352d313520286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031352e30352e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d2c2272617465645f76657273696f6e223a31312c2270726576696f75735f76657273696f6e223a357d
12	\\x7b226e756d626572223a2230303030303030303038222c2274797065223a2264656269745f6e6f7465222c22636f727265637473223a2230303030303030303032222c22726567696d65223a2262672d7261696c222c226b696e64223a2270617373616765222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a223735342e3637222c22766174223a223135302e3934222c2267726f7373223a223930352e3631222c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f322f42222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020322c206c696e652067726f75702042222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020322c20d183d187d0b0d181d182d18ad186d0b82042222c227175616e74697479223a2236332e343832222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22332e353035353534222c22616d6f756e74223a223232322e3534222c22666f726d756c61223a22726f756e642836332e34383220c39720322e37363920c39720312e32363629222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020423a20322e3736393b206d6f64756c6174696f6e3a20312e323636225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2232222c2242225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f352f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020352c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020352c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223232312e343131222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22342e34333633222c22616d6f756e74223a223938322e3235222c22666f726d756c61223a22726f756e64283232312e34313120c39720322e30333520c39720312e37343420c39720312e323529222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e412c205649222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20322e3033353b206d6f64756c6174696f6e3a20312e373434222c2248656176696572207468616e20746865206c617374207765696768742067726f75703a20c39720312e3235225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2235222c2241225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f322f42222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020322c206c696e652067726f75702042222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020322c20d183d187d0b0d181d182d18ad186d0b82042222c227175616e74697479223a222d36332e343832222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e303530323236222c22616d6f756e74223a222d36362e3637222c22666f726d756c61223a22e2889228726f756e642836332e34383220c39720312e33343320c39720302e3738322929222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020423a20312e3334333b206d6f64756c6174696f6e3a20302e373832225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2232222c2242225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f352f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020352c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020352c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a222d3232312e343131222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e373331383535222c22616d6f756e74223a222d3338332e3435222c22666f726d756c61223a22e2889228726f756e64283232312e34313120c39720302e38373820c39720312e35373820c39720312e32352929222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e412c205649222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20302e3837383b206d6f64756c6174696f6e3a20312e353738222c2248656176696572207468616e20746865206c617374207765696768742067726f75703a20c39720312e3235225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2235222c2241225d5d7d5d2c226964223a31322c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d7261696c202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22d09fd180d0b5d0b8d0b7d187d0b8d181d0bbd0b5d0bdd0b8d0b520d181d0bbd0b5d0b420d0bfd180d0bed0bcd18fd0bdd0b020d0bdd0b020d186d0b5d0bdd0b82c20d183d181d0bbd0bed0b2d0b8d18f20d0b8d0bbd0b820d0bad0bed0bbd0b8d187d0b5d181d182d0b2d0b0227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a31312c2270726576696f75735f76657273696f6e223a367d
13	\\x7b226e756d626572223a224c542d303030303033222c2274797065223a2264656269745f6e6f7465222c22636f727265637473223a224c542d303030303031222c22726567696d65223a226c742d676173222c226b696e64223a226761735f7472616e736d697373696f6e222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a22455552222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a2231302e3435222c22766174223a22322e3139222c2267726f7373223a2231322e3634222c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30332d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30332d3031222c227175616e74697479223a2231352e333638222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3935222c22616d6f756e74223a2232392e3937222c22666f726d756c61223a22726f756e642831352e33363820c39720312e393529222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2231352e333638204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30332d313520746f20323031392d30332d3135225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d2c7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30312d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30312d3031222c227175616e74697479223a222d31352e333638222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3237222c22616d6f756e74223a222d31392e3532222c22666f726d756c61223a22e2889228726f756e642831352e33363820c39720312e32372929222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2231352e333638204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30332d313520746f20323031392d30332d3135225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d2c226964223a31332c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c22636f756e747279223a224c54222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a226c742d676173202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2031222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2032222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030313139227d2c226962616e223a224c54313231303030303131313031303031303030222c227661745f72617465223a22302e3231222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22506572736b6169c48d69756f746120706173696b6569747573206b61696e6f6d732c2073c4856c79676f6d73206172206b69656b69616d73227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a31332c2270726576696f75735f76657273696f6e223a387d
14	\\x7b226e756d626572223a22524f2d303030303033222c2274797065223a226372656469745f6e6f7465222c22636f727265637473223a22524f2d303030303031222c22726567696d65223a22726f2d7472616374696f6e222c226b696e64223a227472616374696f6e5f63757272656e74222c226163636f756e74223a226130222c22706572696f64223a22323031392d3033222c2263757272656e6379223a22524f4e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a222d333436372e3530222c22766174223a222d3635382e3832222c2267726f7373223a222d343132362e3332222c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a223534302e3136222c22616d6f756e74223a222d33363432392e3437222c22666f726d756c61223a22e2889228726f756e642836372e34343220c39720283533322e3736202b20302e3030202b20302e3030202b20302e3036202b20372e3334292929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2250757263686173653a20505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429222c22537570706c793a20505f46203d20372e33342c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203533322e3736202b20302e3030202b20302e3030202b20302e3036202b20372e3334203d203534302e3136206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a223534322e3932222c22616d6f756e74223a2233363631352e3631222c22666f726d756c61223a22726f756e642836372e34343220c39720283533322e3736202b20302e3030202b20302e3030202b20302e3036202b2031302e31302929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2250757263686173653a20505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429222c22537570706c793a20505f46203d2031302e31302c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203533322e3736202b20302e3030202b20302e3030202b20302e3036202b2031302e3130203d203534322e3932206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3639222c22616d6f756e74223a2234362e3533222c22666f726d756c61223a22726f756e642836372e34343220c39720302e363929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3430222c22616d6f756e74223a22313234302e3933222c22666f726d756c61223a22726f756e642836372e34343220c3972031382e3429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30332d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231372e3232222c22616d6f756e74223a22313136312e3335222c22666f726d756c61223a22726f756e642836372e34343220c3972031372e323229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30332d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3039222c22616d6f756e74223a223534352e3631222c22666f726d756c61223a22726f756e642836372e34343220c39720382e303929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3937222c22616d6f756e74223a223630342e3935222c22666f726d756c61223a22726f756e642836372e34343220c39720382e393729222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30332d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22362e323331383937222c22616d6f756e74223a223432302e3239222c22666f726d756c61223a22726f756e642836372e34343220c39720302e33313520c3972031392e3738333829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031222c22546865206d6f6e746827732071756f746120697320302e333135206365727469666963617465732061204d57682028746172696666206f6620323031392d30332d303129222c224120636572746966696361746520636f7374732031392e37383338206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30332d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3535222c22616d6f756e74223a223834362e3430222c22666f726d756c61223a22726f756e642836372e34343220c3972031322e353529222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22392e3531222c22616d6f756e74223a222d3634312e3337222c22666f726d756c61223a22e2889228726f756e642836372e34343220c39720392e35312929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3734222c22616d6f756e74223a222d313236332e3836222c22666f726d756c61223a22e2889228726f756e642836372e34343220c3972031382e37342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30312d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22352e3632222c22616d6f756e74223a222d3337392e3032222c22666f726d756c61223a22e2889228726f756e642836372e34343220c39720352e36322929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30312d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231332e3631222c22616d6f756e74223a222d3931372e3839222c22666f726d756c61223a22e2889228726f756e642836372e34343220c3972031332e36312929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231312e3333222c22616d6f756e74223a222d3736342e3132222c22666f726d756c61223a22e2889228726f756e642836372e34343220c3972031312e33332929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30312d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2235342e39333633393732222c22616d6f756e74223a222d333730352e3032222c22666f726d756c61223a22e2889228726f756e642836372e34343220c39720302e34353320c397203132312e323732342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031222c22546865206d6f6e746827732071756f746120697320302e343533206365727469666963617465732061204d57682028746172696666206f6620323031392d30312d303129222c224120636572746966696361746520636f737473203132312e32373234206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30312d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d36372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3538222c22616d6f756e74223a222d3834382e3432222c22666f726d756c61223a22e2889228726f756e642836372e34343220c3972031322e35382929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d5d2c226964223a31342c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c22636f756e747279223a22524f222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30332d3331222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a22726f2d7472616374696f6e202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692031222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030303133227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692032222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030313130227d2c226962616e223a22524f34394141414131423331303037353933383430303030222c227661745f72617465223a22302e3139222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22526563616c63756c61726520647570c483206d6f64696669636172656120707265c89b7572696c6f722c20636f6e6469c89b69696c6f72207361752063616e746974c483c89b696c6f72227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203534322e3932206c65692f4d57682c206d616465207570206f663a207075726368617365203533322e37363b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30363b20737570706c792031302e3130222c226c6f63616c223a22507265c89b206465206c697672617265203534322c3932206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203533322c37363b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30363b206675726e697a6172652031302c3130227d5d2c2272617465645f76657273696f6e223a31312c2270726576696f75735f76657273696f6e223a347d
17	\\x7b226e756d626572223a2230303030303030303131222c2274797065223a226372656469745f6e6f7465222c22636f727265637473223a2230303030303030303035222c22726567696d65223a2262672d656e65726779222c226b696e64223a2268656174222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a222d3232392e3530222c22766174223a222d34352e3930222c2267726f7373223a222d3237352e3430222c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a222d392e333636373131222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a222d3237322e3935222c22666f726d756c61223a22e2889228726f756e6428392e33363637313120c3972032392e31342929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30312d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039353939206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203233322e323839206b5768206c656176657320393336362e373131206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393336362e373131206b576820c397203135392e3420c3b7203135392e34206dc2b3203d20393336362e373131206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333636373131222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22342e3232222c22666f726d756c61223a22726f756e6428392e33363637313120c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30332d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039353939206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203233322e323839206b5768206c656176657320393336362e373131206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393336362e373131206b576820c397203135392e3420c3b7203135392e34206dc2b3203d20393336362e373131206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a222d302e323332323839222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a222d362e3737222c22666f726d756c61223a22e2889228726f756e6428302e32333232383920c3972032392e31342929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20332e343637206dc2b320c397203637206b5768203d203233322e323839206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e323332323839222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22302e3130222c22666f726d756c61223a22726f756e6428302e32333232383920c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20332e343637206dc2b320c397203637206b5768203d203233322e323839206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226964223a31372c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22d09fd180d0b5d0b8d0b7d187d0b8d181d0bbd0b5d0bdd0b8d0b520d181d0bbd0b5d0b420d0bfd180d0bed0bcd18fd0bdd0b020d0bdd0b020d186d0b5d0bdd0b82c20d183d181d0bbd0bed0b2d0b8d18f20d0b8d0bbd0b820d0bad0bed0bbd0b8d187d0b5d181d182d0b2d0b0227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30362d313420286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031342e30362e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d2c2272617465645f76657273696f6e223a31332c2270726576696f75735f76657273696f6e223a377d
16	\\x7b226e756d626572223a2230303030303030303130222c2274797065223a2264656269745f6e6f7465222c22636f727265637473223a2230303030303030303034222c22726567696d65223a2262672d656e65726779222c226b696e64223a22656c656374726963697479222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a2231332e3633222c22766174223a22322e3732222c2267726f7373223a2231362e3335222c226c696e6573223a5b7b22636f6465223a22646179222c226b6579223a226461792f323031392d30332d3031222c226465736372697074696f6e223a2244617920656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d094d0bdd0b5d0b2d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a223239302e373636222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e383831222c22616d6f756e74223a223235362e3136222c22666f726d756c61223a22726f756e64283239302e37363620c39720302e38383129222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30332d3031222c227374657073223a5b223239302e373636206b5768206d6574657265642c20646179207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c22646179222c22323031392d30332d3031222c226d65746572225d5d7d2c7b22636f6465223a226e69676874222c226b6579223a226e696768742f323031392d30332d3031222c226465736372697074696f6e223a224e6967687420656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d09dd0bed189d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a2235322e343837222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e383836222c22616d6f756e74223a2234362e3530222c22666f726d756c61223a22726f756e642835322e34383720c39720302e38383629222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2235322e343837206b5768206d6574657265642c206e69676874207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c226e69676874222c22323031392d30332d3031222c226d65746572225d5d7d2c7b22636f6465223a22646179222c226b6579223a226461792f323031392d30312d3031222c226465736372697074696f6e223a2244617920656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d094d0bdd0b5d0b2d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a222d3239302e373636222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e393234222c22616d6f756e74223a222d3236382e3637222c22666f726d756c61223a22e2889228726f756e64283239302e37363620c39720302e3932342929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30312d3031222c227374657073223a5b223239302e373636206b5768206d6574657265642c20646179207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c22646179222c22323031392d30312d3031222c226d65746572225d5d7d2c7b22636f6465223a226e69676874222c226b6579223a226e696768742f323031392d30312d3031222c226465736372697074696f6e223a224e6967687420656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d09dd0bed189d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a222d35322e343837222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e333336222c22616d6f756e74223a222d31372e3634222c22666f726d756c61223a22e2889228726f756e642835322e34383720c39720302e3333362929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2235322e343837206b5768206d6574657265642c206e69676874207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c226e69676874222c22323031392d30312d3031222c226d65746572225d5d7d5d2c226964223a31362c227469746c65223a7b22656e223a22456c656374726963697479222c226c6f63616c223a22d095d0bbd0b5d0bad182d180d0b8d187d0b5d181d0bad0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22d09fd180d0b5d0b8d0b7d187d0b8d181d0bbd0b5d0bdd0b8d0b520d181d0bbd0b5d0b420d0bfd180d0bed0bcd18fd0bdd0b020d0bdd0b020d186d0b5d0bdd0b82c20d183d181d0bbd0bed0b2d0b8d18f20d0b8d0bbd0b820d0bad0bed0bbd0b8d187d0b5d181d182d0b2d0b0227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a31332c2270726576696f75735f76657273696f6e223a377d
15	\\x7b226e756d626572223a2230303030303030303039222c2274797065223a2264656269745f6e6f7465222c22636f727265637473223a2230303030303030303033222c22726567696d65223a2262672d656e65726779222c226b696e64223a2262726971756574746573222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a747275652c226e6574223a2231312e3633222c22766174223a22322e3333222c2267726f7373223a2231332e3936222c226c696e6573223a5b7b22636f6465223a2262726971756574746573222c226b6579223a22627269717565747465732f323031392d30332d3031222c226465736372697074696f6e223a2242726971756574746573222c226c6f63616c5f6465736372697074696f6e223a22d091d180d0b8d0bad0b5d182d0b8222c227175616e74697479223a22302e333232222c22756e6974223a2274222c22756e69745f7072696365223a2237332e3038222c22616d6f756e74223a2232332e3533222c22666f726d756c61223a22726f756e6428302e33323220c3972037332e303829222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203339222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22302e33323220746f6e6e657320736f6c64225d2c22736f7572636573223a5b5b2262726971756574746573222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2262726971756574746573222c226b6579223a22627269717565747465732f323031392d30312d3031222c226465736372697074696f6e223a2242726971756574746573222c226c6f63616c5f6465736372697074696f6e223a22d091d180d0b8d0bad0b5d182d0b8222c227175616e74697479223a222d302e333232222c22756e6974223a2274222c22756e69745f7072696365223a2232392e3732222c22616d6f756e74223a222d392e3537222c22666f726d756c61223a22e2889228726f756e6428302e33323220c3972032392e37322929222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203339222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22302e33323220746f6e6e657320736f6c64225d2c22736f7572636573223a5b5b2262726971756574746573222c22323031392d30312d3031225d5d7d5d2c226964223a31352c227469746c65223a7b22656e223a2242726971756574746573222c226c6f63616c223a22d091d180d0b8d0bad0b5d182d0b8227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d656e65726779202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22d09fd180d0b5d0b8d0b7d187d0b8d181d0bbd0b5d0bdd0b8d0b520d181d0bbd0b5d0b420d0bfd180d0bed0bcd18fd0bdd0b020d0bdd0b020d186d0b5d0bdd0b82c20d183d181d0bbd0bed0b2d0b8d18f20d0b8d0bbd0b820d0bad0bed0bbd0b8d187d0b5d181d182d0b2d0b0227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a31332c2270726576696f75735f76657273696f6e223a377d
18	\\x7b226e756d626572223a2230303030303030303132222c2274797065223a2264656269745f6e6f7465222c22636f727265637473223a2230303030303030303036222c22726567696d65223a2262672d7261696c222c226b696e64223a2270617373616765222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a2242474e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a223736372e3938222c22766174223a223135332e3630222c2267726f7373223a223932312e3538222c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f342f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020342c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020342c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223335342e393634222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22332e3534393034222c22616d6f756e74223a22313235392e3738222c22666f726d756c61223a22726f756e64283335342e39363420c39720322e30333520c39720312e37343429222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20322e3033353b206d6f64756c6174696f6e3a20312e373434225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2234222c2241225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f342f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020342c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020342c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a222d3335342e393634222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e333835343834222c22616d6f756e74223a222d3439312e3830222c22666f726d756c61223a22e2889228726f756e64283335342e39363420c39720302e38373820c39720312e3537382929222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20302e3837383b206d6f64756c6174696f6e3a20312e353738225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2234222c2241225d5d7d5d2c226964223a31382c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c22636f756e747279223a224247222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a2262672d7261696c202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02031222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22d183d0bb2e20d09fd180d0b8d0bcd0b5d180d0bdd0b02032222c2263697479223a22d0a1d0bed184d0b8d18f222c22636f756e747279223a224247222c22706f7374616c5f636f6465223a2231303030222c22726567696f6e223a2242472d3232227d2c227661745f6964223a224247393930303030313139227d2c226962616e223a2242473830424e42473936363131303230333435363738222c227661745f72617465223a22302e32222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22d09fd180d0b5d0b8d0b7d187d0b8d181d0bbd0b5d0bdd0b8d0b520d181d0bbd0b5d0b420d0bfd180d0bed0bcd18fd0bdd0b020d0bdd0b020d186d0b5d0bdd0b82c20d183d181d0bbd0bed0b2d0b8d18f20d0b8d0bbd0b820d0bad0bed0bbd0b8d187d0b5d181d182d0b2d0b0227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a31332c2270726576696f75735f76657273696f6e223a387d
19	\\x7b226e756d626572223a224c542d303030303034222c2274797065223a2264656269745f6e6f7465222c22636f727265637473223a224c542d303030303032222c22726567696d65223a226c742d676173222c226b696e64223a226761735f7472616e736d697373696f6e222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a22455552222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a223535372e3039222c22766174223a223131362e3939222c2267726f7373223a223637342e3038222c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30332d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30332d3031222c227175616e74697479223a223831392e3235222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3935222c22616d6f756e74223a22313539372e3534222c22666f726d756c61223a22726f756e64283831392e323520c39720312e393529222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30332d3031222c227374657073223a5b223831392e3235204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30342d313120746f20323031392d30342d3330225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d2c7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30312d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30312d3031222c227175616e74697479223a222d3831392e3235222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3237222c22616d6f756e74223a222d313034302e3435222c22666f726d756c61223a22e2889228726f756e64283831392e323520c39720312e32372929222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30312d3031222c227374657073223a5b223831392e3235204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30342d313120746f20323031392d30342d3330225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d2c226964223a31392c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c22636f756e747279223a224c54222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a226c742d676173202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2031222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030303132227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22506176797a64c5be696f20672e2032222c2263697479223a2256696c6e697573222c22636f756e747279223a224c54222c22706f7374616c5f636f6465223a223031313030222c22726567696f6e223a224c542d564c227d2c227661745f6964223a224c54393930303030313139227d2c226962616e223a224c54313231303030303131313031303031303030222c227661745f72617465223a22302e3231222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22506572736b6169c48d69756f746120706173696b6569747573206b61696e6f6d732c2073c4856c79676f6d73206172206b69656b69616d73227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b5d2c2272617465645f76657273696f6e223a31352c2270726576696f75735f76657273696f6e223a397d
20	\\x7b226e756d626572223a22524f2d303030303034222c2274797065223a226372656469745f6e6f7465222c22636f727265637473223a22524f2d303030303032222c22726567696d65223a22726f2d7472616374696f6e222c226b696e64223a227472616374696f6e5f63757272656e74222c226163636f756e74223a226130222c22706572696f64223a22323031392d3034222c2263757272656e6379223a22524f4e222c227072696365735f696e636c7564655f766174223a66616c73652c226e6574223a222d3230342e3530222c22766174223a222d33382e3835222c2267726f7373223a222d3234332e3335222c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a223232352e3739222c22616d6f756e74223a222d3839372e3937222c22666f726d756c61223a22e2889228726f756e6428332e39373720c39720283231382e3435202b20302e3030202b20302e3030202b20302e3030202b20372e3334292929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2250757263686173653a20505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429222c22537570706c793a20505f46203d20372e33342c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203231382e3435202b20302e3030202b20302e3030202b20302e3030202b20372e3334203d203232352e3739206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a223232382e3535222c22616d6f756e74223a223930382e3934222c22666f726d756c61223a22726f756e6428332e39373720c39720283231382e3435202b20302e3030202b20302e3030202b20302e3030202b2031302e31302929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2250757263686173653a20505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429222c22537570706c793a20505f46203d2031302e31302c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203231382e3435202b20302e3030202b20302e3030202b20302e3030202b2031302e3130203d203232382e3535206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3639222c22616d6f756e74223a22322e3734222c22666f726d756c61223a22726f756e6428332e39373720c39720302e363929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3430222c22616d6f756e74223a2237332e3138222c22666f726d756c61223a22726f756e6428332e39373720c3972031382e3429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30332d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231372e3232222c22616d6f756e74223a2236382e3438222c22666f726d756c61223a22726f756e6428332e39373720c3972031372e323229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30332d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3039222c22616d6f756e74223a2233322e3137222c22666f726d756c61223a22726f756e6428332e39373720c39720382e303929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3937222c22616d6f756e74223a2233352e3637222c22666f726d756c61223a22726f756e6428332e39373720c39720382e393729222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30332d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22362e323331383937222c22616d6f756e74223a2232342e3738222c22666f726d756c61223a22726f756e6428332e39373720c39720302e33313520c3972031392e3738333829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031222c22546865206d6f6e746827732071756f746120697320302e333135206365727469666963617465732061204d57682028746172696666206f6620323031392d30332d303129222c224120636572746966696361746520636f7374732031392e37383338206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30332d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3535222c22616d6f756e74223a2234392e3931222c22666f726d756c61223a22726f756e6428332e39373720c3972031322e353529222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22392e3531222c22616d6f756e74223a222d33372e3832222c22666f726d756c61223a22e2889228726f756e6428332e39373720c39720392e35312929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3734222c22616d6f756e74223a222d37342e3533222c22666f726d756c61223a22e2889228726f756e6428332e39373720c3972031382e37342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30312d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22352e3632222c22616d6f756e74223a222d32322e3335222c22666f726d756c61223a22e2889228726f756e6428332e39373720c39720352e36322929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30312d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231332e3631222c22616d6f756e74223a222d35342e3133222c22666f726d756c61223a22e2889228726f756e6428332e39373720c3972031332e36312929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231312e3333222c22616d6f756e74223a222d34352e3036222c22666f726d756c61223a22e2889228726f756e6428332e39373720c3972031312e33332929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30312d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2235342e39333633393732222c22616d6f756e74223a222d3231382e3438222c22666f726d756c61223a22e2889228726f756e6428332e39373720c39720302e34353320c397203132312e323732342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031222c22546865206d6f6e746827732071756f746120697320302e343533206365727469666963617465732061204d57682028746172696666206f6620323031392d30312d303129222c224120636572746966696361746520636f737473203132312e32373234206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30312d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a222d332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3538222c22616d6f756e74223a222d35302e3033222c22666f726d756c61223a22e2889228726f756e6428332e39373720c3972031322e35382929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d5d2c226964223a32302c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c22636f756e747279223a22524f222c2269737375655f64617465223a22323032362d31322d3138222c226475655f64617465223a22323032372d30312d3137222c227461785f6576656e745f64617465223a22323031392d30342d3330222c2273656c6c6572223a7b226964223a2273656c6c6572222c226e616d65223a22726f2d7472616374696f6e202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692031222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030303133227d2c226275796572223a7b226964223a226130222c226e616d65223a226130202873616d706c6529222c2261646472657373223a7b22737472656574223a22537472616461204578656d706c756c75692032222c2263697479223a22436c756a2d4e61706f6361222c22636f756e747279223a22524f222c22706f7374616c5f636f6465223a22343030303031222c22726567696f6e223a22524f2d434a227d2c227661745f6964223a22524f393930303030313130227d2c226962616e223a22524f34394141414131423331303037353933383430303030222c227661745f72617465223a22302e3139222c227661745f74726561746d656e74223a227374616e64617264222c227661745f67726f756e64223a22222c22636f7272656374735f64617465223a22323032362d31322d3138222c22726561736f6e223a7b22656e223a22526563616c63756c617465642061667465722061206368616e6765206f66207072696365732c207465726d73206f72207175616e746974696573222c226c6f63616c223a22526563616c63756c61726520647570c483206d6f64696669636172656120707265c89b7572696c6f722c20636f6e6469c89b69696c6f72207361752063616e746974c483c89b696c6f72227d2c227265706c61636573223a6e756c6c2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203232382e3535206c65692f4d57682c206d616465207570206f663a207075726368617365203231382e34353b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30303b20737570706c792031302e3130222c226c6f63616c223a22507265c89b206465206c697672617265203232382c3535206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203231382c34353b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30303b206675726e697a6172652031302c3130227d5d2c2272617465645f76657273696f6e223a31322c2270726576696f75735f76657273696f6e223a367d
\.


--
-- Data for Name: documents; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.documents (id, number, type, regime, account, buyer, period, kind, currency, net, gross, issue_date, due_date, request, search, annulled) FROM stdin;
1	0000000001	invoice	bg-energy	a0	a0 (sample)	2019-03	heat	BGN	230.62	276.74	2026-12-18	2026-12-18	bb8cfcf587a64aada9e7e601f564b9fb	0000000001 a0 a0 (sample)	\N
2	0000000002	invoice	bg-rail	a0	a0 (sample)	2019-03	passage	BGN	450.12	540.14	2026-12-18	2027-01-17	bb8cfcf587a64aada9e7e601f564b9fb	0000000002 a0 a0 (sample)	\N
3	LT-000001	invoice	lt-gas	a0	a0 (sample)	2019-03	gas_transmission	EUR	19.52	23.62	2026-12-18	2027-01-17	bb8cfcf587a64aada9e7e601f564b9fb	lt-000001 a0 a0 (sample)	\N
4	RO-000001	invoice	ro-traction	a0	a0 (sample)	2019-03	traction_current	RON	44949.17	53489.51	2026-12-18	2027-01-17	bb8cfcf587a64aada9e7e601f564b9fb	ro-000001 a0 a0 (sample)	\N
7	0000000005	invoice	bg-energy	a0	a0 (sample)	2019-04	heat	BGN	233.10	279.72	2026-12-18	2026-12-18	8a02bd7e272240dba80c65a84d8b1db5	0000000005 a0 a0 (sample)	\N
6	0000000004	invoice	bg-energy	a0	a0 (sample)	2019-04	electricity	BGN	238.59	286.31	2026-12-18	2027-01-17	8a02bd7e272240dba80c65a84d8b1db5	0000000004 a0 a0 (sample)	\N
5	0000000003	invoice	bg-energy	a0	a0 (sample)	2019-04	briquettes	BGN	7.98	9.57	2026-12-18	2027-01-17	8a02bd7e272240dba80c65a84d8b1db5	0000000003 a0 a0 (sample)	\N
8	0000000006	invoice	bg-rail	a0	a0 (sample)	2019-04	passage	BGN	491.80	590.16	2026-12-18	2027-01-17	8a02bd7e272240dba80c65a84d8b1db5	0000000006 a0 a0 (sample)	\N
9	LT-000002	invoice	lt-gas	a0	a0 (sample)	2019-04	gas_transmission	EUR	1040.45	1258.94	2026-12-18	2027-01-17	8a02bd7e272240dba80c65a84d8b1db5	lt-000002 a0 a0 (sample)	\N
10	RO-000002	invoice	ro-traction	a0	a0 (sample)	2019-04	traction_current	RON	1400.37	1666.44	2026-12-18	2027-01-17	8a02bd7e272240dba80c65a84d8b1db5	ro-000002 a0 a0 (sample)	\N
11	0000000007	credit_note	bg-energy	a0	a0 (sample)	2019-03	heat	BGN	-227.05	-272.46	2026-12-18	2027-01-17	30203bca2bb54c9899a1a02bcd595ff6	0000000007 a0 a0 (sample)	\N
12	0000000008	debit_note	bg-rail	a0	a0 (sample)	2019-03	passage	BGN	754.67	905.61	2026-12-18	2027-01-17	30203bca2bb54c9899a1a02bcd595ff6	0000000008 a0 a0 (sample)	\N
13	LT-000003	debit_note	lt-gas	a0	a0 (sample)	2019-03	gas_transmission	EUR	10.45	12.64	2026-12-18	2027-01-17	30203bca2bb54c9899a1a02bcd595ff6	lt-000003 a0 a0 (sample)	\N
14	RO-000003	credit_note	ro-traction	a0	a0 (sample)	2019-03	traction_current	RON	-3467.50	-4126.32	2026-12-18	2027-01-17	30203bca2bb54c9899a1a02bcd595ff6	ro-000003 a0 a0 (sample)	\N
17	0000000011	credit_note	bg-energy	a0	a0 (sample)	2019-04	heat	BGN	-229.50	-275.40	2026-12-18	2027-01-17	bf956e7dc33d4dc59624054eccc54bcd	0000000011 a0 a0 (sample)	\N
16	0000000010	debit_note	bg-energy	a0	a0 (sample)	2019-04	electricity	BGN	13.63	16.35	2026-12-18	2027-01-17	bf956e7dc33d4dc59624054eccc54bcd	0000000010 a0 a0 (sample)	\N
15	0000000009	debit_note	bg-energy	a0	a0 (sample)	2019-04	briquettes	BGN	11.63	13.96	2026-12-18	2027-01-17	bf956e7dc33d4dc59624054eccc54bcd	0000000009 a0 a0 (sample)	\N
18	0000000012	debit_note	bg-rail	a0	a0 (sample)	2019-04	passage	BGN	767.98	921.58	2026-12-18	2027-01-17	bf956e7dc33d4dc59624054eccc54bcd	0000000012 a0 a0 (sample)	\N
19	LT-000004	debit_note	lt-gas	a0	a0 (sample)	2019-04	gas_transmission	EUR	557.09	674.08	2026-12-18	2027-01-17	bf956e7dc33d4dc59624054eccc54bcd	lt-000004 a0 a0 (sample)	\N
20	RO-000004	credit_note	ro-traction	a0	a0 (sample)	2019-04	traction_current	RON	-204.50	-243.35	2026-12-18	2027-01-17	bf956e7dc33d4dc59624054eccc54bcd	ro-000004 a0 a0 (sample)	\N
\.


--
-- Data for Name: drafts; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.drafts (request, "position", body) FROM stdin;
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.entries (regime, kind, id, valid_from, sequence, body) FROM stdin;
bg-rail	seller	seller	1990-01-01	1	{"id":"seller","regime":"bg-rail","name":"bg-rail (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
bg-rail	account	a0	1990-01-01	1	{"id":"a0","regime":"bg-rail","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"}}
bg-rail	tariff		2019-01-01	1	{"regime":"bg-rail","valid_from":"2019-01-01","currency":"BGN","base_rates":{"A":"0.878","B":"1.343"},"modulation":{"passenger":["1.622","0.782","1.935","1.578"],"freight":["1.557","1.126","0.965","1.140","1.800","1.965","1.473"],"isolated":"1"},"out_of_group":"1.25","electric_rate":"9.412","unused_rate":"0.702"}
ro-traction	seller	seller	1990-01-01	2	{"id":"seller","regime":"ro-traction","name":"ro-traction (sample)","vat_id":"RO990000013","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"},"iban":"RO49AAAA1B31007593840000","payment_days":30}
ro-traction	account	a0	1990-01-01	2	{"id":"a0","regime":"ro-traction","name":"a0 (sample)","vat_id":"RO990000110","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"}}
ro-traction	tariff		2019-01-01	2	{"regime":"ro-traction","valid_from":"2019-01-01","currency":"RON","supply_fee":"7.34","grid_injection":"9.51","distribution":"18.74","transmission":"5.62","system_services":"13.61","cogeneration":"11.33","certificate_quota":"0.453","certificate_price":"121.2724","excise":"12.58","zones":["1","2"]}
bg-energy	seller	seller	1990-01-01	3	{"id":"seller","regime":"bg-energy","name":"bg-energy (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
bg-energy	substation	block	1990-01-01	3	{"id":"block","allocation":"volume","insulated":false,"recirculation":false}
bg-energy	account	a0	1990-01-01	3	{"id":"a0","regime":"bg-energy","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"terms":{"electricity":{"use":"household","scales":2}}}
bg-energy	tariff		2019-01-01	3	{"regime":"bg-energy","valid_from":"2019-01-01","currency":"BGN","household":{"day":"0.924","night":"0.336"},"heat":"29.14","briquettes":"29.72"}
lt-gas	seller	seller	1990-01-01	4	{"id":"seller","regime":"lt-gas","name":"lt-gas (sample)","vat_id":"LT990000012","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"},"iban":"LT121000011101001000","payment_days":30}
lt-gas	account	a0	1990-01-01	4	{"id":"a0","regime":"lt-gas","name":"a0 (sample)","vat_id":"LT990000119","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"}}
lt-gas	tariff		2019-01-01	4	{"regime":"lt-gas","valid_from":"2019-01-01","currency":"EUR","points":{"kiemenai-exit":{"capacity":"24.23","quantity":"1.27"},"sakiai-exit":{"capacity":"57.66","quantity":"0.93"}},"day_factor":"0.05"}
bg-rail	tariff		2019-03-01	5	{"regime":"bg-rail","valid_from":"2019-03-01","currency":"BGN","base_rates":{"A":"2.035","B":"2.769"},"modulation":{"passenger":["0.376","1.266","1.836","1.744"],"freight":["1.665","0.230","0.623","0.342","1.115","1.659","1.021"],"isolated":"1"},"out_of_group":"1.25","electric_rate":"12.540","unused_rate":"0.908"}
ro-traction	tariff		2019-03-01	5	{"regime":"ro-traction","valid_from":"2019-03-01","currency":"RON","supply_fee":"10.10","grid_injection":"0.69","distribution":"18.40","transmission":"17.22","system_services":"8.09","cogeneration":"8.97","certificate_quota":"0.315","certificate_price":"19.7838","excise":"12.55","zones":["1","2"]}
bg-energy	tariff		2019-03-01	5	{"regime":"bg-energy","valid_from":"2019-03-01","currency":"BGN","household":{"day":"0.881","night":"0.886"},"heat":"0.45","briquettes":"73.08"}
lt-gas	tariff		2019-03-01	5	{"regime":"lt-gas","valid_from":"2019-03-01","currency":"EUR","points":{"kiemenai-exit":{"capacity":"21.92","quantity":"1.95"},"sakiai-exit":{"capacity":"18.85","quantity":"1.62"}},"day_factor":"0.05"}
\.


--
-- Data for Name: finished; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.finished (request) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb
8a02bd7e272240dba80c65a84d8b1db5
30203bca2bb54c9899a1a02bcd595ff6
bf956e7dc33d4dc59624054eccc54bcd
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: inbox; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.inbox (id, kind, at, body, settled) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.jobs ("position", name, body) FROM stdin;
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_console	1
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: payments; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.payments (id, version, booked_on, status, search, body) FROM stdin;
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.positions (log, topic, partition, next_offset) FROM stdin;
embedded	notices	0	12
embedded	setup	0	5
embedded	charges	0	34
embedded	postings	0	20
embedded	documents	0	24
\.


--
-- Data for Name: settlements; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.settlements (payment, regime, account, booked_on, document, number, currency, settled) FROM stdin;
\.


--
-- Data for Name: statements; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.statements (regime, account, period, subject, version, has_figures, rated) FROM stdin;
ro-traction	a0	2019-03	account:a0	8	t	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22524f4e222c227661745f72617465223a22302e3139227d2c2263686172676573223a5b7b226b696e64223a227472616374696f6e5f63757272656e74222c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a223534322e3932222c22616d6f756e74223a2233363631352e3631222c22666f726d756c61223a22726f756e642836372e34343220c39720283533322e3736202b20302e3030202b20302e3030202b20302e3036202b2031302e31302929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2250757263686173653a20505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429222c22537570706c793a20505f46203d2031302e31302c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203533322e3736202b20302e3030202b20302e3030202b20302e3036202b2031302e3130203d203534322e3932206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3639222c22616d6f756e74223a2234362e3533222c22666f726d756c61223a22726f756e642836372e34343220c39720302e363929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3430222c22616d6f756e74223a22313234302e3933222c22666f726d756c61223a22726f756e642836372e34343220c3972031382e3429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30332d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231372e3232222c22616d6f756e74223a22313136312e3335222c22666f726d756c61223a22726f756e642836372e34343220c3972031372e323229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30332d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3039222c22616d6f756e74223a223534352e3631222c22666f726d756c61223a22726f756e642836372e34343220c39720382e303929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3937222c22616d6f756e74223a223630342e3935222c22666f726d756c61223a22726f756e642836372e34343220c39720382e393729222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30332d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22362e323331383937222c22616d6f756e74223a223432302e3239222c22666f726d756c61223a22726f756e642836372e34343220c39720302e33313520c3972031392e3738333829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031222c22546865206d6f6e746827732071756f746120697320302e333135206365727469666963617465732061204d57682028746172696666206f6620323031392d30332d303129222c224120636572746966696361746520636f7374732031392e37383338206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30332d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3535222c22616d6f756e74223a223834362e3430222c22666f726d756c61223a22726f756e642836372e34343220c3972031322e353529222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d5d2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203534322e3932206c65692f4d57682c206d616465207570206f663a207075726368617365203533322e37363b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30363b20737570706c792031302e3130222c226c6f63616c223a22507265c89b206465206c697672617265203534322c3932206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203533322c37363b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30363b206675726e697a6172652031302c3130227d5d7d5d2c2266696775726573223a5b7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2250757263686173652028505f4129222c2276616c7565223a223533322e3736222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2242616c616e63696e672028505f4529222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a224d61726b6574732028505f5029222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22526561637469766520656e657267792028505f5229222c2276616c7565223a22302e3036222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22537570706c792028505f4629222c2276616c7565223a2231302e3130222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f46203d2031302e31302c2074686520737570706c79206665652028312e6529227d5d7d
ro-traction	a0	2019-04	account:a0	8	t	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22524f4e222c227661745f72617465223a22302e3139227d2c2263686172676573223a5b7b226b696e64223a227472616374696f6e5f63757272656e74222c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a223232382e3535222c22616d6f756e74223a223930382e3934222c22666f726d756c61223a22726f756e6428332e39373720c39720283231382e3435202b20302e3030202b20302e3030202b20302e3030202b2031302e31302929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2250757263686173653a20505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429222c22537570706c793a20505f46203d2031302e31302c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203231382e3435202b20302e3030202b20302e3030202b20302e3030202b2031302e3130203d203232382e3535206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3639222c22616d6f756e74223a22322e3734222c22666f726d756c61223a22726f756e6428332e39373720c39720302e363929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3430222c22616d6f756e74223a2237332e3138222c22666f726d756c61223a22726f756e6428332e39373720c3972031382e3429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30332d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231372e3232222c22616d6f756e74223a2236382e3438222c22666f726d756c61223a22726f756e6428332e39373720c3972031372e323229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30332d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3039222c22616d6f756e74223a2233322e3137222c22666f726d756c61223a22726f756e6428332e39373720c39720382e303929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3937222c22616d6f756e74223a2233352e3637222c22666f726d756c61223a22726f756e6428332e39373720c39720382e393729222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30332d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22362e323331383937222c22616d6f756e74223a2232342e3738222c22666f726d756c61223a22726f756e6428332e39373720c39720302e33313520c3972031392e3738333829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031222c22546865206d6f6e746827732071756f746120697320302e333135206365727469666963617465732061204d57682028746172696666206f6620323031392d30332d303129222c224120636572746966696361746520636f7374732031392e37383338206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30332d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3535222c22616d6f756e74223a2234392e3931222c22666f726d756c61223a22726f756e6428332e39373720c3972031322e353529222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d5d2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203232382e3535206c65692f4d57682c206d616465207570206f663a207075726368617365203231382e34353b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30303b20737570706c792031302e3130222c226c6f63616c223a22507265c89b206465206c697672617265203232382c3535206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203231382c34353b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30303b206675726e697a6172652031302c3130227d5d7d5d2c2266696775726573223a5b7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2250757263686173652028505f4129222c2276616c7565223a223231382e3435222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2242616c616e63696e672028505f4529222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a224d61726b6574732028505f5029222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22526561637469766520656e657267792028505f5229222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22537570706c792028505f4629222c2276616c7565223a2231302e3130222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f46203d2031302e31302c2074686520737570706c79206665652028312e6529227d5d7d
bg-rail	a0	2019-03	account:a0	11	f	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32227d2c2263686172676573223a5b7b226b696e64223a2270617373616765222c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f322f42222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020322c206c696e652067726f75702042222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020322c20d183d187d0b0d181d182d18ad186d0b82042222c227175616e74697479223a2236332e343832222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22332e353035353534222c22616d6f756e74223a223232322e3534222c22666f726d756c61223a22726f756e642836332e34383220c39720322e37363920c39720312e32363629222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020423a20322e3736393b206d6f64756c6174696f6e3a20312e323636225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2232222c2242225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f352f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020352c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020352c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223232312e343131222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22342e34333633222c22616d6f756e74223a223938322e3235222c22666f726d756c61223a22726f756e64283232312e34313120c39720322e30333520c39720312e37343420c39720312e323529222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e412c205649222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20322e3033353b206d6f64756c6174696f6e3a20312e373434222c2248656176696572207468616e20746865206c617374207765696768742067726f75703a20c39720312e3235225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2235222c2241225d5d7d5d7d5d7d
bg-rail	a0	2019-04	account:a0	11	f	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32227d2c2263686172676573223a5b7b226b696e64223a2270617373616765222c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f342f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020342c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020342c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223335342e393634222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22332e3534393034222c22616d6f756e74223a22313235392e3738222c22666f726d756c61223a22726f756e64283335342e39363420c39720322e30333520c39720312e37343429222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20322e3033353b206d6f64756c6174696f6e3a20312e373434225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2234222c2241225d5d7d5d7d5d7d
lt-gas	a0	2019-03	account:a0	11	t	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22455552222c227661745f72617465223a22302e3231227d2c2263686172676573223a5b7b226b696e64223a226761735f7472616e736d697373696f6e222c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30332d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30332d3031222c227175616e74697479223a2231352e333638222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3935222c22616d6f756e74223a2232392e3937222c22666f726d756c61223a22726f756e642831352e33363820c39720312e393529222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2231352e333638204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30332d313520746f20323031392d30332d3135225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a225065616b206461696c7920666c6f7720616761696e737420626f6f6b6564206361706163697479222c226c6162656c223a226b69656d656e61692d65786974222c2276616c7565223a2231352e333638222c22756e6974223a224d57682f646179222c226c696d6974223a2230222c226c696d69745f6c6162656c223a22626f6f6b6564222c226e6f7465223a227065616b206f6e20323031392d30332d3135227d5d7d
lt-gas	a0	2019-04	account:a0	11	t	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22455552222c227661745f72617465223a22302e3231227d2c2263686172676573223a5b7b226b696e64223a226761735f7472616e736d697373696f6e222c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30332d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30332d3031222c227175616e74697479223a223831392e3235222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3935222c22616d6f756e74223a22313539372e3534222c22666f726d756c61223a22726f756e64283831392e323520c39720312e393529222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30332d3031222c227374657073223a5b223831392e3235204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30342d313120746f20323031392d30342d3330225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a225065616b206461696c7920666c6f7720616761696e737420626f6f6b6564206361706163697479222c226c6162656c223a226b69656d656e61692d65786974222c2276616c7565223a223734362e323537222c22756e6974223a224d57682f646179222c226c696d6974223a2230222c226c696d69745f6c6162656c223a22626f6f6b6564222c226e6f7465223a227065616b206f6e20323031392d30342d3330227d5d7d
bg-energy	a0	2019-03	substation:block	9	f	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a2268656174222c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333438333934222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22342e3231222c22666f726d756c61223a22726f756e6428392e33343833393420c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30332d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039343937206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203134382e363036206b5768206c656176657320393334382e333934206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393334382e333934206b576820c397203136352e3920c3b7203136352e39206dc2b3203d20393334382e333934206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e313438363036222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22302e3037222c22666f726d756c61223a22726f756e6428302e31343836303620c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20322e323138206dc2b320c397203637206b5768203d203134382e363036206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226475655f64617465223a22323031392d30342d3330222c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30352d313520286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031352e30352e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d7d5d7d
bg-energy	a0	2019-04	account:a0	9	t	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a22656c656374726963697479222c227469746c65223a7b22656e223a22456c656374726963697479222c226c6f63616c223a22d095d0bbd0b5d0bad182d180d0b8d187d0b5d181d0bad0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a22646179222c226b6579223a226461792f323031392d30332d3031222c226465736372697074696f6e223a2244617920656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d094d0bdd0b5d0b2d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a223239302e373636222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e383831222c22616d6f756e74223a223235362e3136222c22666f726d756c61223a22726f756e64283239302e37363620c39720302e38383129222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30332d3031222c227374657073223a5b223239302e373636206b5768206d6574657265642c20646179207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c22646179222c22323031392d30332d3031222c226d65746572225d5d7d2c7b22636f6465223a226e69676874222c226b6579223a226e696768742f323031392d30332d3031222c226465736372697074696f6e223a224e6967687420656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d09dd0bed189d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a2235322e343837222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e383836222c22616d6f756e74223a2234362e3530222c22666f726d756c61223a22726f756e642835322e34383720c39720302e38383629222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2235322e343837206b5768206d6574657265642c206e69676874207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c226e69676874222c22323031392d30332d3031222c226d65746572225d5d7d5d7d2c7b226b696e64223a2262726971756574746573222c227469746c65223a7b22656e223a2242726971756574746573222c226c6f63616c223a22d091d180d0b8d0bad0b5d182d0b8227d2c226c696e6573223a5b7b22636f6465223a2262726971756574746573222c226b6579223a22627269717565747465732f323031392d30332d3031222c226465736372697074696f6e223a2242726971756574746573222c226c6f63616c5f6465736372697074696f6e223a22d091d180d0b8d0bad0b5d182d0b8222c227175616e74697479223a22302e333232222c22756e6974223a2274222c22756e69745f7072696365223a2237332e3038222c22616d6f756e74223a2232332e3533222c22666f726d756c61223a22726f756e6428302e33323220c3972037332e303829222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203339222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22302e33323220746f6e6e657320736f6c64225d2c22736f7572636573223a5b5b2262726971756574746573222c22323031392d30332d3031225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a22456c656374726963697479206279207a6f6e65222c226c6162656c223a22446179222c2276616c7565223a223239302e373636222c22756e6974223a226b5768227d2c7b2267726f7570223a22456c656374726963697479206279207a6f6e65222c226c6162656c223a224e69676874222c2276616c7565223a2235322e343837222c22756e6974223a226b5768227d5d7d
bg-energy	a0	2019-04	substation:block	9	f	\\x7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a2268656174222c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333636373131222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22342e3232222c22666f726d756c61223a22726f756e6428392e33363637313120c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30332d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039353939206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203233322e323839206b5768206c656176657320393336362e373131206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393336362e373131206b576820c397203135392e3420c3b7203135392e34206dc2b3203d20393336362e373131206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e323332323839222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22302e3130222c22666f726d756c61223a22726f756e6428302e32333232383920c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20332e343637206dc2b320c397203637206b5768203d203233322e323839206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226475655f64617465223a22323031392d30352d3330222c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30362d313420286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031342e30362e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d7d5d7d
\.


--
-- Data for Name: swings; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.swings (request, regime, account, kind, currency, invoiced, previous, to_issue, "position") FROM stdin;
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: tollbook_console; Owner: -
--

COPY tollbook_console.webhooks (id, url, secret, created_at) FROM stdin;
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.audit (id, at, actor, action, detail) FROM stdin;
1	2026-12-18 04:53:46.018782+00	faults	load	faults: 3 of 3 entries changed
2	2026-12-18 04:53:46.02913+00	faults	load	faults: 3 of 3 entries changed
3	2026-12-18 04:53:46.07642+00	faults	load	faults: 4 of 4 entries changed
4	2026-12-18 04:53:46.235231+00	faults	load	faults: 3 of 3 entries changed
5	2026-12-18 04:53:46.317878+00	faults	close	2019-03 of bg-rail, ro-traction, bg-energy, lt-gas (request bb8cfcf587a64aada9e7e601f564b9fb)
6	2026-12-18 04:53:46.346641+00	faults	close	2019-04 of bg-rail, ro-traction, bg-energy, lt-gas (request 8a02bd7e272240dba80c65a84d8b1db5)
7	2026-12-18 04:53:46.854438+00	faults	load	faults: 4 of 4 entries changed
8	2026-12-18 04:53:46.872365+00	faults	close	2019-03 of bg-rail, ro-traction, bg-energy, lt-gas (request 30203bca2bb54c9899a1a02bcd595ff6)
9	2026-12-18 04:53:46.886928+00	faults	close	2019-04 of bg-rail, ro-traction, bg-energy, lt-gas (request bf956e7dc33d4dc59624054eccc54bcd)
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.barriers (name, places) FROM stdin;
\.


--
-- Data for Name: binding; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.binding (only_row, kafka, prefix) FROM stdin;
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.counters (name, value) FROM stdin;
setup_sequence	5
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.entries (regime, subject, valid_from, sequence, body) FROM stdin;
bg-rail	seller:seller	1990-01-01	1	{"id":"seller","regime":"bg-rail","name":"bg-rail (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
bg-rail	account:a0	1990-01-01	1	{"id":"a0","regime":"bg-rail","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"}}
bg-rail	tariff:	2019-01-01	1	{"regime":"bg-rail","valid_from":"2019-01-01","currency":"BGN","base_rates":{"A":"0.878","B":"1.343"},"modulation":{"passenger":["1.622","0.782","1.935","1.578"],"freight":["1.557","1.126","0.965","1.140","1.800","1.965","1.473"],"isolated":"1"},"out_of_group":"1.25","electric_rate":"9.412","unused_rate":"0.702"}
ro-traction	seller:seller	1990-01-01	2	{"id":"seller","regime":"ro-traction","name":"ro-traction (sample)","vat_id":"RO990000013","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"},"iban":"RO49AAAA1B31007593840000","payment_days":30}
ro-traction	account:a0	1990-01-01	2	{"id":"a0","regime":"ro-traction","name":"a0 (sample)","vat_id":"RO990000110","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"}}
ro-traction	tariff:	2019-01-01	2	{"regime":"ro-traction","valid_from":"2019-01-01","currency":"RON","supply_fee":"7.34","grid_injection":"9.51","distribution":"18.74","transmission":"5.62","system_services":"13.61","cogeneration":"11.33","certificate_quota":"0.453","certificate_price":"121.2724","excise":"12.58","zones":["1","2"]}
bg-energy	seller:seller	1990-01-01	3	{"id":"seller","regime":"bg-energy","name":"bg-energy (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
bg-energy	substation:block	1990-01-01	3	{"id":"block","allocation":"volume","insulated":false,"recirculation":false}
bg-energy	account:a0	1990-01-01	3	{"id":"a0","regime":"bg-energy","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"terms":{"electricity":{"use":"household","scales":2}}}
bg-energy	tariff:	2019-01-01	3	{"regime":"bg-energy","valid_from":"2019-01-01","currency":"BGN","household":{"day":"0.924","night":"0.336"},"heat":"29.14","briquettes":"29.72"}
lt-gas	seller:seller	1990-01-01	4	{"id":"seller","regime":"lt-gas","name":"lt-gas (sample)","vat_id":"LT990000012","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"},"iban":"LT121000011101001000","payment_days":30}
lt-gas	account:a0	1990-01-01	4	{"id":"a0","regime":"lt-gas","name":"a0 (sample)","vat_id":"LT990000119","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"}}
lt-gas	tariff:	2019-01-01	4	{"regime":"lt-gas","valid_from":"2019-01-01","currency":"EUR","points":{"kiemenai-exit":{"capacity":"24.23","quantity":"1.27"},"sakiai-exit":{"capacity":"57.66","quantity":"0.93"}},"day_factor":"0.05"}
bg-rail	tariff:	2019-03-01	5	{"regime":"bg-rail","valid_from":"2019-03-01","currency":"BGN","base_rates":{"A":"2.035","B":"2.769"},"modulation":{"passenger":["0.376","1.266","1.836","1.744"],"freight":["1.665","0.230","0.623","0.342","1.115","1.659","1.021"],"isolated":"1"},"out_of_group":"1.25","electric_rate":"12.540","unused_rate":"0.908"}
ro-traction	tariff:	2019-03-01	5	{"regime":"ro-traction","valid_from":"2019-03-01","currency":"RON","supply_fee":"10.10","grid_injection":"0.69","distribution":"18.40","transmission":"17.22","system_services":"8.09","cogeneration":"8.97","certificate_quota":"0.315","certificate_price":"19.7838","excise":"12.55","zones":["1","2"]}
bg-energy	tariff:	2019-03-01	5	{"regime":"bg-energy","valid_from":"2019-03-01","currency":"BGN","household":{"day":"0.881","night":"0.886"},"heat":"0.45","briquettes":"73.08"}
lt-gas	tariff:	2019-03-01	5	{"regime":"lt-gas","valid_from":"2019-03-01","currency":"EUR","points":{"kiemenai-exit":{"capacity":"21.92","quantity":"1.95"},"sakiai-exit":{"capacity":"18.85","quantity":"1.62"}},"day_factor":"0.05"}
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.jobs ("position", name, body) FROM stdin;
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_gateway	1
tollbook_gateway	2
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: passes; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.passes (digest, kind, token, expires_at) FROM stdin;
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.positions (log, topic, partition, next_offset) FROM stdin;
embedded	outcomes	0	4
\.


--
-- Data for Name: regimes; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.regimes (name) FROM stdin;
bg-rail
ro-traction
bg-energy
lt-gas
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.requests (id, requested_at, period, regimes, issue_date, claim, done, outcome) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb	2026-12-18 04:53:46.279316+00	2019-03	{bg-rail,ro-traction,bg-energy,lt-gas}	\N	\N	t	\\x7b2274797065223a22746f6c6c626f6f6b2e6f7574636f6d65222c2272657175657374223a226262386366636635383761363461616461396537653630316635363462396662222c22646f6e65223a747275652c226d657373616765223a22323031392d30333a203420646f63756d656e747320697373756564222c2264657461696c73223a5b226c742d6761733a206163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2031206f6620746865206761732064617973206f6620323031392d30332c20627920757020746f2031352e333638204d5768206f6e20323031392d30332d31353b206e6f206368617267652069732073657420666f722074686174225d2c22726573756c74223a7b22646f63756d656e7473223a347d7d
8a02bd7e272240dba80c65a84d8b1db5	2026-12-18 04:53:46.33743+00	2019-04	{bg-rail,ro-traction,bg-energy,lt-gas}	\N	\N	t	\\x7b2274797065223a22746f6c6c626f6f6b2e6f7574636f6d65222c2272657175657374223a223861303262643765323732323430646261383063363561383464386231646235222c22646f6e65223a747275652c226d657373616765223a22323031392d30343a203620646f63756d656e747320697373756564222c2264657461696c73223a5b226c742d6761733a206163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2032206f6620746865206761732064617973206f6620323031392d30342c20627920757020746f203734362e323537204d5768206f6e20323031392d30342d33303b206e6f206368617267652069732073657420666f722074686174225d2c22726573756c74223a7b22646f63756d656e7473223a367d7d
30203bca2bb54c9899a1a02bcd595ff6	2026-12-18 04:53:46.862508+00	2019-03	{bg-rail,ro-traction,bg-energy,lt-gas}	\N	\N	t	\\x7b2274797065223a22746f6c6c626f6f6b2e6f7574636f6d65222c2272657175657374223a223330323033626361326262353463393839396131613032626364353935666636222c22646f6e65223a747275652c226d657373616765223a22323031392d30333a203420646f63756d656e747320697373756564222c2264657461696c73223a5b226c742d6761733a206163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2031206f6620746865206761732064617973206f6620323031392d30332c20627920757020746f2031352e333638204d5768206f6e20323031392d30332d31353b206e6f206368617267652069732073657420666f722074686174225d2c22726573756c74223a7b22646f63756d656e7473223a347d7d
bf956e7dc33d4dc59624054eccc54bcd	2026-12-18 04:53:46.881415+00	2019-04	{bg-rail,ro-traction,bg-energy,lt-gas}	\N	\N	t	\\x7b2274797065223a22746f6c6c626f6f6b2e6f7574636f6d65222c2272657175657374223a226266393536653764633333643464633539363234303534656363633534626364222c22646f6e65223a747275652c226d657373616765223a22323031392d30343a203620646f63756d656e747320697373756564222c2264657461696c73223a5b226c742d6761733a206163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2032206f6620746865206761732064617973206f6620323031392d30342c20627920757020746f203734362e323537204d5768206f6e20323031392d30342d33303b206e6f206368617267652069732073657420666f722074686174225d2c22726573756c74223a7b22646f63756d656e7473223a367d7d
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: tollbook_gateway; Owner: -
--

COPY tollbook_gateway.tokens (id, name, role, regime, account, created_at, revoked_at, digest) FROM stdin;
\.


--
-- Data for Name: annulments; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.annulments (document, annulled_on, reason, request) FROM stdin;
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.barriers (name, places) FROM stdin;
\.


--
-- Data for Name: closes; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.closes (request, first_id, documents, warnings) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb	1	4	{}
8a02bd7e272240dba80c65a84d8b1db5	5	6	{}
30203bca2bb54c9899a1a02bcd595ff6	11	4	{}
bf956e7dc33d4dc59624054eccc54bcd	15	6	{}
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.counters (name, value) FROM stdin;
setup_sequence	5
serial/BG990000012/BG	12
serial/LT990000012/LT	4
document	20
serial/RO990000013/RO	4
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: documents; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.documents (id, numbering, serial, number, invoice, request, regime, period, account, kind, seller, currency, net, vat, body, lines_after) FROM stdin;
1	BG990000012/BG	1	0000000001	1	bb8cfcf587a64aada9e7e601f564b9fb	bg-energy	2019-03	a0	heat	seller	BGN	230.62	46.12	{"number":"0000000001","type":"invoice","corrects":null,"regime":"bg-energy","kind":"heat","account":"a0","period":"2019-03","currency":"BGN","prices_include_vat":true,"net":"230.62","vat":"46.12","gross":"276.74","lines":[{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"9.348394","unit":"MWh","unit_price":"29.14","amount":"272.41","formula":"round(9.348394 × 29.14)","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-01-01","steps":["The substation's meter counted 9497 kWh","Less the building's hot water of 148.606 kWh leaves 9348.394 kWh of heating","The dwelling's part: 9348.394 kWh × 165.9 ÷ 165.9 m³ = 9348.394 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"0.148606","unit":"MWh","unit_price":"29.14","amount":"4.33","formula":"round(0.148606 × 29.14)","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-01-01","steps":["Hot water by the norm: 2.218 m³ × 67 kWh = 148.606 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"}],"id":1,"title":{"en":"Heat","local":"Топлинна енергия"},"country":"BG","issue_date":"2026-12-18","due_date":"2026-12-18","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[{"en":"You may object to the amount until 2019-05-15 (art. 32(2)).","local":"Възражения за стойността се приемат до 15.05.2019 г. (чл. 32, ал. 2)."}],"rated_version":5,"previous_version":null}	\N
2	BG990000012/BG	2	0000000002	2	bb8cfcf587a64aada9e7e601f564b9fb	bg-rail	2019-03	a0	passage	seller	BGN	450.12	90.02	{"number":"0000000002","type":"invoice","corrects":null,"regime":"bg-rail","kind":"passage","account":"a0","period":"2019-03","currency":"BGN","prices_include_vat":false,"net":"450.12","vat":"90.02","gross":"540.14","lines":[{"code":"passage","key":"passage/2019-01-01/passenger/none/2/B","description":"Passenger trains, weight group 2, line group B","local_description":"Пътнически влакове, теглова група 2, участъци B","quantity":"63.482","unit":"train-km","unit_price":"1.050226","amount":"66.67","formula":"round(63.482 × 1.343 × 0.782)","clause":"Charging Methodology III.A","tariff":"2019-01-01","steps":["Base rate of line group B: 1.343; modulation: 0.782"],"sources":[["passage","2019-01-01","passenger","none","2","B"]]},{"code":"passage","key":"passage/2019-01-01/passenger/none/5/A","description":"Passenger trains, weight group 5, line group A","local_description":"Пътнически влакове, теглова група 5, участъци A","quantity":"221.411","unit":"train-km","unit_price":"1.731855","amount":"383.45","formula":"round(221.411 × 0.878 × 1.578 × 1.25)","clause":"Charging Methodology III.A, VI","tariff":"2019-01-01","steps":["Base rate of line group A: 0.878; modulation: 1.578","Heavier than the last weight group: × 1.25"],"sources":[["passage","2019-01-01","passenger","none","5","A"]]}],"id":2,"title":{"en":"Passage charge","local":"Инфраструктурна такса за преминаване"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"bg-rail (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[],"rated_version":6,"previous_version":null}	\N
3	LT990000012/LT	1	LT-000001	3	bb8cfcf587a64aada9e7e601f564b9fb	lt-gas	2019-03	a0	gas_transmission	seller	EUR	19.52	4.10	{"number":"LT-000001","type":"invoice","corrects":null,"regime":"lt-gas","kind":"gas_transmission","account":"a0","period":"2019-03","currency":"EUR","prices_include_vat":false,"net":"19.52","vat":"4.10","gross":"23.62","lines":[{"code":"quantity","key":"quantity/2019-01-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-01-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-01-01","quantity":"15.368","unit":"MWh","unit_price":"1.27","amount":"19.52","formula":"round(15.368 × 1.27)","clause":"Transmission Price Methodology §60, 72","tariff":"2019-01-01","steps":["15.368 MWh left the system at kiemenai-exit on the gas days from 2019-03-15 to 2019-03-15"],"sources":[["flow","kiemenai-exit"]]}],"id":3,"title":{"en":"Natural gas transmission","local":"Gamtinių dujų perdavimo paslaugos"},"country":"LT","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"lt-gas (sample)","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000119"},"iban":"LT121000011101001000","vat_rate":"0.21","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[],"rated_version":8,"previous_version":null}	\N
5	BG990000012/BG	3	0000000003	5	8a02bd7e272240dba80c65a84d8b1db5	bg-energy	2019-04	a0	briquettes	seller	BGN	7.98	1.59	{"number":"0000000003","type":"invoice","corrects":null,"regime":"bg-energy","kind":"briquettes","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":true,"net":"7.98","vat":"1.59","gross":"9.57","lines":[{"code":"briquettes","key":"briquettes/2019-01-01","description":"Briquettes","local_description":"Брикети","quantity":"0.322","unit":"t","unit_price":"29.72","amount":"9.57","formula":"round(0.322 × 29.72)","clause":"Ordinance to Decree 259/1999 art. 39","tariff":"2019-01-01","steps":["0.322 tonnes sold"],"sources":[["briquettes","2019-01-01"]]}],"id":5,"title":{"en":"Briquettes","local":"Брикети"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[],"rated_version":7,"previous_version":null}	\N
4	RO990000013/RO	1	RO-000001	4	bb8cfcf587a64aada9e7e601f564b9fb	ro-traction	2019-03	a0	traction_current	seller	RON	44949.17	8540.34	{"number":"RO-000001","type":"invoice","corrects":null,"regime":"ro-traction","kind":"traction_current","account":"a0","period":"2019-03","currency":"RON","prices_include_vat":false,"net":"44949.17","vat":"8540.34","gross":"53489.51","lines":[{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"67.442","unit":"MWh","unit_price":"540.16","amount":"36429.47","formula":"round(67.442 × (532.76 + 0.00 + 0.00 + 0.06 + 7.34))","clause":"Traction Current Methodology 1","tariff":"2019-01-01","steps":["Purchase: P_A = 135656.68 lei paid ÷ 254.632 MWh bought = 532.76 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 11131.675 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 11131.675 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 658.40 lei of reactive costs ÷ 11131.675 MWh in all zones = 0.06 (1.d)","Supply: P_F = 7.34, the supply fee (1.e)","Delivery price: P_L = 532.76 + 0.00 + 0.00 + 0.06 + 7.34 = 540.16 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-03","key":["purchase"]},{"subject":"pool:month","period":"2019-03","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-03","key":["zone"]},{"subject":"pool:month","period":"2019-03","key":["cost","market"]},{"subject":"pool:month","period":"2019-03","key":["cost","reactive"]}]},{"code":"grid_injection","key":"grid_injection/2019-01-01","description":"Injection into the transmission grid, rate from 2019-01-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"9.51","amount":"641.37","formula":"round(67.442 × 9.51)","clause":"Traction Current Methodology 2.a","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"distribution","key":"distribution/2019-01-01","description":"Distribution, rate from 2019-01-01","local_description":"Tarif de distribuție, în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"18.74","amount":"1263.86","formula":"round(67.442 × 18.74)","clause":"Traction Current Methodology 2.b","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"transmission","key":"transmission/2019-01-01","description":"Transmission (withdrawal), rate from 2019-01-01","local_description":"Tarif de transport (extragere), în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"5.62","amount":"379.02","formula":"round(67.442 × 5.62)","clause":"Traction Current Methodology 2.c","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"system_services","key":"system_services/2019-01-01","description":"System services, rate from 2019-01-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"13.61","amount":"917.89","formula":"round(67.442 × 13.61)","clause":"Traction Current Methodology 2.d","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"cogeneration","key":"cogeneration/2019-01-01","description":"High-efficiency cogeneration, rate from 2019-01-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"11.33","amount":"764.12","formula":"round(67.442 × 11.33)","clause":"Traction Current Methodology 2.e","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"green_certificates","key":"green_certificates/2019-01-01","description":"Green certificates, rate from 2019-01-01","local_description":"Certificate verzi, în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"54.9363972","amount":"3705.02","formula":"round(67.442 × 0.453 × 121.2724)","clause":"Traction Current Methodology 2.f","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01","The month's quota is 0.453 certificates a MWh (tariff of 2019-01-01)","A certificate costs 121.2724 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-01-01"]]},{"code":"excise","key":"excise/2019-01-01","description":"Excise duty on electricity, rate from 2019-01-01","local_description":"Acciză la energia electrică, în vigoare din 01.01.2019","quantity":"67.442","unit":"MWh","unit_price":"12.58","amount":"848.42","formula":"round(67.442 × 12.58)","clause":"Traction Current Methodology 2.g","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]}],"id":4,"title":{"en":"Traction current","local":"Curent pentru tracțiune"},"country":"RO","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"ro-traction (sample)","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000013"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000110"},"iban":"RO49AAAA1B31007593840000","vat_rate":"0.19","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[{"en":"Delivery price 540.16 lei/MWh, made up of: purchase 532.76; balancing 0.00; markets 0.00; reactive energy 0.06; supply 7.34","local":"Preț de livrare 540,16 lei/MWh, compus din: achiziție 532,76; echilibrare 0,00; piețe 0,00; energie reactivă 0,06; furnizare 7,34"}],"rated_version":4,"previous_version":null}	\N
8	BG990000012/BG	6	0000000006	8	8a02bd7e272240dba80c65a84d8b1db5	bg-rail	2019-04	a0	passage	seller	BGN	491.80	98.36	{"number":"0000000006","type":"invoice","corrects":null,"regime":"bg-rail","kind":"passage","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":false,"net":"491.80","vat":"98.36","gross":"590.16","lines":[{"code":"passage","key":"passage/2019-01-01/passenger/none/4/A","description":"Passenger trains, weight group 4, line group A","local_description":"Пътнически влакове, теглова група 4, участъци A","quantity":"354.964","unit":"train-km","unit_price":"1.385484","amount":"491.80","formula":"round(354.964 × 0.878 × 1.578)","clause":"Charging Methodology III.A","tariff":"2019-01-01","steps":["Base rate of line group A: 0.878; modulation: 1.578"],"sources":[["passage","2019-01-01","passenger","none","4","A"]]}],"id":8,"title":{"en":"Passage charge","local":"Инфраструктурна такса за преминаване"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-rail (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[],"rated_version":8,"previous_version":null}	\N
6	BG990000012/BG	4	0000000004	6	8a02bd7e272240dba80c65a84d8b1db5	bg-energy	2019-04	a0	electricity	seller	BGN	238.59	47.72	{"number":"0000000004","type":"invoice","corrects":null,"regime":"bg-energy","kind":"electricity","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":true,"net":"238.59","vat":"47.72","gross":"286.31","lines":[{"code":"day","key":"day/2019-01-01","description":"Day energy","local_description":"Дневна енергия","quantity":"290.766","unit":"kWh","unit_price":"0.924","amount":"268.67","formula":"round(290.766 × 0.924)","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-01-01","steps":["290.766 kWh metered, day zone"],"sources":[["kwh","day","2019-01-01","meter"]]},{"code":"night","key":"night/2019-01-01","description":"Night energy","local_description":"Нощна енергия","quantity":"52.487","unit":"kWh","unit_price":"0.336","amount":"17.64","formula":"round(52.487 × 0.336)","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-01-01","steps":["52.487 kWh metered, night zone"],"sources":[["kwh","night","2019-01-01","meter"]]}],"id":6,"title":{"en":"Electricity","local":"Електрическа енергия"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[],"rated_version":7,"previous_version":null}	\N
7	BG990000012/BG	5	0000000005	7	8a02bd7e272240dba80c65a84d8b1db5	bg-energy	2019-04	a0	heat	seller	BGN	233.10	46.62	{"number":"0000000005","type":"invoice","corrects":null,"regime":"bg-energy","kind":"heat","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":true,"net":"233.10","vat":"46.62","gross":"279.72","lines":[{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"9.366711","unit":"MWh","unit_price":"29.14","amount":"272.95","formula":"round(9.366711 × 29.14)","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-01-01","steps":["The substation's meter counted 9599 kWh","Less the building's hot water of 232.289 kWh leaves 9366.711 kWh of heating","The dwelling's part: 9366.711 kWh × 159.4 ÷ 159.4 m³ = 9366.711 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"0.232289","unit":"MWh","unit_price":"29.14","amount":"6.77","formula":"round(0.232289 × 29.14)","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-01-01","steps":["Hot water by the norm: 3.467 m³ × 67 kWh = 232.289 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"}],"id":7,"title":{"en":"Heat","local":"Топлинна енергия"},"country":"BG","issue_date":"2026-12-18","due_date":"2026-12-18","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[{"en":"You may object to the amount until 2019-06-14 (art. 32(2)).","local":"Възражения за стойността се приемат до 14.06.2019 г. (чл. 32, ал. 2)."}],"rated_version":7,"previous_version":null}	\N
9	LT990000012/LT	2	LT-000002	9	8a02bd7e272240dba80c65a84d8b1db5	lt-gas	2019-04	a0	gas_transmission	seller	EUR	1040.45	218.49	{"number":"LT-000002","type":"invoice","corrects":null,"regime":"lt-gas","kind":"gas_transmission","account":"a0","period":"2019-04","currency":"EUR","prices_include_vat":false,"net":"1040.45","vat":"218.49","gross":"1258.94","lines":[{"code":"quantity","key":"quantity/2019-01-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-01-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-01-01","quantity":"819.25","unit":"MWh","unit_price":"1.27","amount":"1040.45","formula":"round(819.25 × 1.27)","clause":"Transmission Price Methodology §60, 72","tariff":"2019-01-01","steps":["819.25 MWh left the system at kiemenai-exit on the gas days from 2019-04-11 to 2019-04-30"],"sources":[["flow","kiemenai-exit"]]}],"id":9,"title":{"en":"Natural gas transmission","local":"Gamtinių dujų perdavimo paslaugos"},"country":"LT","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"lt-gas (sample)","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000119"},"iban":"LT121000011101001000","vat_rate":"0.21","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[],"rated_version":9,"previous_version":null}	\N
10	RO990000013/RO	2	RO-000002	10	8a02bd7e272240dba80c65a84d8b1db5	ro-traction	2019-04	a0	traction_current	seller	RON	1400.37	266.07	{"number":"RO-000002","type":"invoice","corrects":null,"regime":"ro-traction","kind":"traction_current","account":"a0","period":"2019-04","currency":"RON","prices_include_vat":false,"net":"1400.37","vat":"266.07","gross":"1666.44","lines":[{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"3.977","unit":"MWh","unit_price":"225.79","amount":"897.97","formula":"round(3.977 × (218.45 + 0.00 + 0.00 + 0.00 + 7.34))","clause":"Traction Current Methodology 1","tariff":"2019-01-01","steps":["Purchase: P_A = 125729.58 lei paid ÷ 575.558 MWh bought = 218.45 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 10551.153 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 10551.153 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 0.00 lei of reactive costs ÷ 10551.153 MWh in all zones = 0.00 (1.d)","Supply: P_F = 7.34, the supply fee (1.e)","Delivery price: P_L = 218.45 + 0.00 + 0.00 + 0.00 + 7.34 = 225.79 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-04","key":["purchase"]},{"subject":"pool:month","period":"2019-04","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-04","key":["zone"]},{"subject":"pool:month","period":"2019-04","key":["cost","market"]},{"subject":"pool:month","period":"2019-04","key":["cost","reactive"]}]},{"code":"grid_injection","key":"grid_injection/2019-01-01","description":"Injection into the transmission grid, rate from 2019-01-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"9.51","amount":"37.82","formula":"round(3.977 × 9.51)","clause":"Traction Current Methodology 2.a","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"distribution","key":"distribution/2019-01-01","description":"Distribution, rate from 2019-01-01","local_description":"Tarif de distribuție, în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"18.74","amount":"74.53","formula":"round(3.977 × 18.74)","clause":"Traction Current Methodology 2.b","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"transmission","key":"transmission/2019-01-01","description":"Transmission (withdrawal), rate from 2019-01-01","local_description":"Tarif de transport (extragere), în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"5.62","amount":"22.35","formula":"round(3.977 × 5.62)","clause":"Traction Current Methodology 2.c","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"system_services","key":"system_services/2019-01-01","description":"System services, rate from 2019-01-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"13.61","amount":"54.13","formula":"round(3.977 × 13.61)","clause":"Traction Current Methodology 2.d","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"cogeneration","key":"cogeneration/2019-01-01","description":"High-efficiency cogeneration, rate from 2019-01-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"11.33","amount":"45.06","formula":"round(3.977 × 11.33)","clause":"Traction Current Methodology 2.e","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"green_certificates","key":"green_certificates/2019-01-01","description":"Green certificates, rate from 2019-01-01","local_description":"Certificate verzi, în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"54.9363972","amount":"218.48","formula":"round(3.977 × 0.453 × 121.2724)","clause":"Traction Current Methodology 2.f","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01","The month's quota is 0.453 certificates a MWh (tariff of 2019-01-01)","A certificate costs 121.2724 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-01-01"]]},{"code":"excise","key":"excise/2019-01-01","description":"Excise duty on electricity, rate from 2019-01-01","local_description":"Acciză la energia electrică, în vigoare din 01.01.2019","quantity":"3.977","unit":"MWh","unit_price":"12.58","amount":"50.03","formula":"round(3.977 × 12.58)","clause":"Traction Current Methodology 2.g","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]}],"id":10,"title":{"en":"Traction current","local":"Curent pentru tracțiune"},"country":"RO","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"ro-traction (sample)","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000013"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000110"},"iban":"RO49AAAA1B31007593840000","vat_rate":"0.19","vat_treatment":"standard","vat_ground":"","corrects_date":null,"reason":null,"replaces":null,"remarks":[{"en":"Delivery price 225.79 lei/MWh, made up of: purchase 218.45; balancing 0.00; markets 0.00; reactive energy 0.00; supply 7.34","local":"Preț de livrare 225,79 lei/MWh, compus din: achiziție 218,45; echilibrare 0,00; piețe 0,00; energie reactivă 0,00; furnizare 7,34"}],"rated_version":6,"previous_version":null}	\N
11	BG990000012/BG	7	0000000007	1	30203bca2bb54c9899a1a02bcd595ff6	bg-energy	2019-03	a0	heat	seller	BGN	-227.05	-45.41	{"number":"0000000007","type":"credit_note","corrects":"0000000001","regime":"bg-energy","kind":"heat","account":"a0","period":"2019-03","currency":"BGN","prices_include_vat":true,"net":"-227.05","vat":"-45.41","gross":"-272.46","lines":[{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"-9.348394","unit":"MWh","unit_price":"29.14","amount":"-272.41","formula":"−(round(9.348394 × 29.14))","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-01-01","steps":["The substation's meter counted 9497 kWh","Less the building's hot water of 148.606 kWh leaves 9348.394 kWh of heating","The dwelling's part: 9348.394 kWh × 165.9 ÷ 165.9 m³ = 9348.394 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"9.348394","unit":"MWh","unit_price":"0.45","amount":"4.21","formula":"round(9.348394 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-03-01","steps":["The substation's meter counted 9497 kWh","Less the building's hot water of 148.606 kWh leaves 9348.394 kWh of heating","The dwelling's part: 9348.394 kWh × 165.9 ÷ 165.9 m³ = 9348.394 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"-0.148606","unit":"MWh","unit_price":"29.14","amount":"-4.33","formula":"−(round(0.148606 × 29.14))","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-01-01","steps":["Hot water by the norm: 2.218 m³ × 67 kWh = 148.606 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"0.148606","unit":"MWh","unit_price":"0.45","amount":"0.07","formula":"round(0.148606 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-03-01","steps":["Hot water by the norm: 2.218 m³ × 67 kWh = 148.606 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"}],"id":11,"title":{"en":"Heat","local":"Топлинна енергия"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Преизчисление след промяна на цени, условия или количества"},"replaces":null,"remarks":[{"en":"You may object to the amount until 2019-05-15 (art. 32(2)).","local":"Възражения за стойността се приемат до 15.05.2019 г. (чл. 32, ал. 2)."}],"rated_version":11,"previous_version":5}	[{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"9.348394","unit":"MWh","unit_price":"0.45","amount":"4.21","formula":"round(9.348394 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-03-01","steps":["The substation's meter counted 9497 kWh","Less the building's hot water of 148.606 kWh leaves 9348.394 kWh of heating","The dwelling's part: 9348.394 kWh × 165.9 ÷ 165.9 m³ = 9348.394 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"0.148606","unit":"MWh","unit_price":"0.45","amount":"0.07","formula":"round(0.148606 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-03-01","steps":["Hot water by the norm: 2.218 m³ × 67 kWh = 148.606 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"}]
13	LT990000012/LT	3	LT-000003	3	30203bca2bb54c9899a1a02bcd595ff6	lt-gas	2019-03	a0	gas_transmission	seller	EUR	10.45	2.19	{"number":"LT-000003","type":"debit_note","corrects":"LT-000001","regime":"lt-gas","kind":"gas_transmission","account":"a0","period":"2019-03","currency":"EUR","prices_include_vat":false,"net":"10.45","vat":"2.19","gross":"12.64","lines":[{"code":"quantity","key":"quantity/2019-03-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-03-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-03-01","quantity":"15.368","unit":"MWh","unit_price":"1.95","amount":"29.97","formula":"round(15.368 × 1.95)","clause":"Transmission Price Methodology §60, 72","tariff":"2019-03-01","steps":["15.368 MWh left the system at kiemenai-exit on the gas days from 2019-03-15 to 2019-03-15"],"sources":[["flow","kiemenai-exit"]]},{"code":"quantity","key":"quantity/2019-01-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-01-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-01-01","quantity":"-15.368","unit":"MWh","unit_price":"1.27","amount":"-19.52","formula":"−(round(15.368 × 1.27))","clause":"Transmission Price Methodology §60, 72","tariff":"2019-01-01","steps":["15.368 MWh left the system at kiemenai-exit on the gas days from 2019-03-15 to 2019-03-15"],"sources":[["flow","kiemenai-exit"]]}],"id":13,"title":{"en":"Natural gas transmission","local":"Gamtinių dujų perdavimo paslaugos"},"country":"LT","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"lt-gas (sample)","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000119"},"iban":"LT121000011101001000","vat_rate":"0.21","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Perskaičiuota pasikeitus kainoms, sąlygoms ar kiekiams"},"replaces":null,"remarks":[],"rated_version":13,"previous_version":8}	[{"code":"quantity","key":"quantity/2019-03-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-03-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-03-01","quantity":"15.368","unit":"MWh","unit_price":"1.95","amount":"29.97","formula":"round(15.368 × 1.95)","clause":"Transmission Price Methodology §60, 72","tariff":"2019-03-01","steps":["15.368 MWh left the system at kiemenai-exit on the gas days from 2019-03-15 to 2019-03-15"],"sources":[["flow","kiemenai-exit"]]}]
12	BG990000012/BG	8	0000000008	2	30203bca2bb54c9899a1a02bcd595ff6	bg-rail	2019-03	a0	passage	seller	BGN	754.67	150.94	{"number":"0000000008","type":"debit_note","corrects":"0000000002","regime":"bg-rail","kind":"passage","account":"a0","period":"2019-03","currency":"BGN","prices_include_vat":false,"net":"754.67","vat":"150.94","gross":"905.61","lines":[{"code":"passage","key":"passage/2019-03-01/passenger/none/2/B","description":"Passenger trains, weight group 2, line group B","local_description":"Пътнически влакове, теглова група 2, участъци B","quantity":"63.482","unit":"train-km","unit_price":"3.505554","amount":"222.54","formula":"round(63.482 × 2.769 × 1.266)","clause":"Charging Methodology III.A","tariff":"2019-03-01","steps":["Base rate of line group B: 2.769; modulation: 1.266"],"sources":[["passage","2019-03-01","passenger","none","2","B"]]},{"code":"passage","key":"passage/2019-03-01/passenger/none/5/A","description":"Passenger trains, weight group 5, line group A","local_description":"Пътнически влакове, теглова група 5, участъци A","quantity":"221.411","unit":"train-km","unit_price":"4.4363","amount":"982.25","formula":"round(221.411 × 2.035 × 1.744 × 1.25)","clause":"Charging Methodology III.A, VI","tariff":"2019-03-01","steps":["Base rate of line group A: 2.035; modulation: 1.744","Heavier than the last weight group: × 1.25"],"sources":[["passage","2019-03-01","passenger","none","5","A"]]},{"code":"passage","key":"passage/2019-01-01/passenger/none/2/B","description":"Passenger trains, weight group 2, line group B","local_description":"Пътнически влакове, теглова група 2, участъци B","quantity":"-63.482","unit":"train-km","unit_price":"1.050226","amount":"-66.67","formula":"−(round(63.482 × 1.343 × 0.782))","clause":"Charging Methodology III.A","tariff":"2019-01-01","steps":["Base rate of line group B: 1.343; modulation: 0.782"],"sources":[["passage","2019-01-01","passenger","none","2","B"]]},{"code":"passage","key":"passage/2019-01-01/passenger/none/5/A","description":"Passenger trains, weight group 5, line group A","local_description":"Пътнически влакове, теглова група 5, участъци A","quantity":"-221.411","unit":"train-km","unit_price":"1.731855","amount":"-383.45","formula":"−(round(221.411 × 0.878 × 1.578 × 1.25))","clause":"Charging Methodology III.A, VI","tariff":"2019-01-01","steps":["Base rate of line group A: 0.878; modulation: 1.578","Heavier than the last weight group: × 1.25"],"sources":[["passage","2019-01-01","passenger","none","5","A"]]}],"id":12,"title":{"en":"Passage charge","local":"Инфраструктурна такса за преминаване"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"bg-rail (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Преизчисление след промяна на цени, условия или количества"},"replaces":null,"remarks":[],"rated_version":11,"previous_version":6}	[{"code":"passage","key":"passage/2019-03-01/passenger/none/2/B","description":"Passenger trains, weight group 2, line group B","local_description":"Пътнически влакове, теглова група 2, участъци B","quantity":"63.482","unit":"train-km","unit_price":"3.505554","amount":"222.54","formula":"round(63.482 × 2.769 × 1.266)","clause":"Charging Methodology III.A","tariff":"2019-03-01","steps":["Base rate of line group B: 2.769; modulation: 1.266"],"sources":[["passage","2019-03-01","passenger","none","2","B"]]},{"code":"passage","key":"passage/2019-03-01/passenger/none/5/A","description":"Passenger trains, weight group 5, line group A","local_description":"Пътнически влакове, теглова група 5, участъци A","quantity":"221.411","unit":"train-km","unit_price":"4.4363","amount":"982.25","formula":"round(221.411 × 2.035 × 1.744 × 1.25)","clause":"Charging Methodology III.A, VI","tariff":"2019-03-01","steps":["Base rate of line group A: 2.035; modulation: 1.744","Heavier than the last weight group: × 1.25"],"sources":[["passage","2019-03-01","passenger","none","5","A"]]}]
15	BG990000012/BG	9	0000000009	5	bf956e7dc33d4dc59624054eccc54bcd	bg-energy	2019-04	a0	briquettes	seller	BGN	11.63	2.33	{"number":"0000000009","type":"debit_note","corrects":"0000000003","regime":"bg-energy","kind":"briquettes","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":true,"net":"11.63","vat":"2.33","gross":"13.96","lines":[{"code":"briquettes","key":"briquettes/2019-03-01","description":"Briquettes","local_description":"Брикети","quantity":"0.322","unit":"t","unit_price":"73.08","amount":"23.53","formula":"round(0.322 × 73.08)","clause":"Ordinance to Decree 259/1999 art. 39","tariff":"2019-03-01","steps":["0.322 tonnes sold"],"sources":[["briquettes","2019-03-01"]]},{"code":"briquettes","key":"briquettes/2019-01-01","description":"Briquettes","local_description":"Брикети","quantity":"-0.322","unit":"t","unit_price":"29.72","amount":"-9.57","formula":"−(round(0.322 × 29.72))","clause":"Ordinance to Decree 259/1999 art. 39","tariff":"2019-01-01","steps":["0.322 tonnes sold"],"sources":[["briquettes","2019-01-01"]]}],"id":15,"title":{"en":"Briquettes","local":"Брикети"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Преизчисление след промяна на цени, условия или количества"},"replaces":null,"remarks":[],"rated_version":13,"previous_version":7}	[{"code":"briquettes","key":"briquettes/2019-03-01","description":"Briquettes","local_description":"Брикети","quantity":"0.322","unit":"t","unit_price":"73.08","amount":"23.53","formula":"round(0.322 × 73.08)","clause":"Ordinance to Decree 259/1999 art. 39","tariff":"2019-03-01","steps":["0.322 tonnes sold"],"sources":[["briquettes","2019-03-01"]]}]
14	RO990000013/RO	3	RO-000003	4	30203bca2bb54c9899a1a02bcd595ff6	ro-traction	2019-03	a0	traction_current	seller	RON	-3467.50	-658.82	{"number":"RO-000003","type":"credit_note","corrects":"RO-000001","regime":"ro-traction","kind":"traction_current","account":"a0","period":"2019-03","currency":"RON","prices_include_vat":false,"net":"-3467.50","vat":"-658.82","gross":"-4126.32","lines":[{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"-67.442","unit":"MWh","unit_price":"540.16","amount":"-36429.47","formula":"−(round(67.442 × (532.76 + 0.00 + 0.00 + 0.06 + 7.34)))","clause":"Traction Current Methodology 1","tariff":"2019-01-01","steps":["Purchase: P_A = 135656.68 lei paid ÷ 254.632 MWh bought = 532.76 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 11131.675 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 11131.675 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 658.40 lei of reactive costs ÷ 11131.675 MWh in all zones = 0.06 (1.d)","Supply: P_F = 7.34, the supply fee (1.e)","Delivery price: P_L = 532.76 + 0.00 + 0.00 + 0.06 + 7.34 = 540.16 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-03","key":["purchase"]},{"subject":"pool:month","period":"2019-03","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-03","key":["zone"]},{"subject":"pool:month","period":"2019-03","key":["cost","market"]},{"subject":"pool:month","period":"2019-03","key":["cost","reactive"]}]},{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"67.442","unit":"MWh","unit_price":"542.92","amount":"36615.61","formula":"round(67.442 × (532.76 + 0.00 + 0.00 + 0.06 + 10.10))","clause":"Traction Current Methodology 1","tariff":"2019-03-01","steps":["Purchase: P_A = 135656.68 lei paid ÷ 254.632 MWh bought = 532.76 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 11131.675 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 11131.675 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 658.40 lei of reactive costs ÷ 11131.675 MWh in all zones = 0.06 (1.d)","Supply: P_F = 10.10, the supply fee (1.e)","Delivery price: P_L = 532.76 + 0.00 + 0.00 + 0.06 + 10.10 = 542.92 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-03","key":["purchase"]},{"subject":"pool:month","period":"2019-03","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-03","key":["zone"]},{"subject":"pool:month","period":"2019-03","key":["cost","market"]},{"subject":"pool:month","period":"2019-03","key":["cost","reactive"]}]},{"code":"grid_injection","key":"grid_injection/2019-03-01","description":"Injection into the transmission grid, rate from 2019-03-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"0.69","amount":"46.53","formula":"round(67.442 × 0.69)","clause":"Traction Current Methodology 2.a","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"distribution","key":"distribution/2019-03-01","description":"Distribution, rate from 2019-03-01","local_description":"Tarif de distribuție, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"18.40","amount":"1240.93","formula":"round(67.442 × 18.4)","clause":"Traction Current Methodology 2.b","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"transmission","key":"transmission/2019-03-01","description":"Transmission (withdrawal), rate from 2019-03-01","local_description":"Tarif de transport (extragere), în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"17.22","amount":"1161.35","formula":"round(67.442 × 17.22)","clause":"Traction Current Methodology 2.c","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"system_services","key":"system_services/2019-03-01","description":"System services, rate from 2019-03-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"8.09","amount":"545.61","formula":"round(67.442 × 8.09)","clause":"Traction Current Methodology 2.d","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"cogeneration","key":"cogeneration/2019-03-01","description":"High-efficiency cogeneration, rate from 2019-03-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"8.97","amount":"604.95","formula":"round(67.442 × 8.97)","clause":"Traction Current Methodology 2.e","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"green_certificates","key":"green_certificates/2019-03-01","description":"Green certificates, rate from 2019-03-01","local_description":"Certificate verzi, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"6.231897","amount":"420.29","formula":"round(67.442 × 0.315 × 19.7838)","clause":"Traction Current Methodology 2.f","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01","The month's quota is 0.315 certificates a MWh (tariff of 2019-03-01)","A certificate costs 19.7838 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-03-01"]]},{"code":"excise","key":"excise/2019-03-01","description":"Excise duty on electricity, rate from 2019-03-01","local_description":"Acciză la energia electrică, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"12.55","amount":"846.40","formula":"round(67.442 × 12.55)","clause":"Traction Current Methodology 2.g","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"grid_injection","key":"grid_injection/2019-01-01","description":"Injection into the transmission grid, rate from 2019-01-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"9.51","amount":"-641.37","formula":"−(round(67.442 × 9.51))","clause":"Traction Current Methodology 2.a","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"distribution","key":"distribution/2019-01-01","description":"Distribution, rate from 2019-01-01","local_description":"Tarif de distribuție, în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"18.74","amount":"-1263.86","formula":"−(round(67.442 × 18.74))","clause":"Traction Current Methodology 2.b","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"transmission","key":"transmission/2019-01-01","description":"Transmission (withdrawal), rate from 2019-01-01","local_description":"Tarif de transport (extragere), în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"5.62","amount":"-379.02","formula":"−(round(67.442 × 5.62))","clause":"Traction Current Methodology 2.c","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"system_services","key":"system_services/2019-01-01","description":"System services, rate from 2019-01-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"13.61","amount":"-917.89","formula":"−(round(67.442 × 13.61))","clause":"Traction Current Methodology 2.d","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"cogeneration","key":"cogeneration/2019-01-01","description":"High-efficiency cogeneration, rate from 2019-01-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"11.33","amount":"-764.12","formula":"−(round(67.442 × 11.33))","clause":"Traction Current Methodology 2.e","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"green_certificates","key":"green_certificates/2019-01-01","description":"Green certificates, rate from 2019-01-01","local_description":"Certificate verzi, în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"54.9363972","amount":"-3705.02","formula":"−(round(67.442 × 0.453 × 121.2724))","clause":"Traction Current Methodology 2.f","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01","The month's quota is 0.453 certificates a MWh (tariff of 2019-01-01)","A certificate costs 121.2724 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-01-01"]]},{"code":"excise","key":"excise/2019-01-01","description":"Excise duty on electricity, rate from 2019-01-01","local_description":"Acciză la energia electrică, în vigoare din 01.01.2019","quantity":"-67.442","unit":"MWh","unit_price":"12.58","amount":"-848.42","formula":"−(round(67.442 × 12.58))","clause":"Traction Current Methodology 2.g","tariff":"2019-01-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]}],"id":14,"title":{"en":"Traction current","local":"Curent pentru tracțiune"},"country":"RO","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-03-31","seller":{"id":"seller","name":"ro-traction (sample)","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000013"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000110"},"iban":"RO49AAAA1B31007593840000","vat_rate":"0.19","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Recalculare după modificarea prețurilor, condițiilor sau cantităților"},"replaces":null,"remarks":[{"en":"Delivery price 542.92 lei/MWh, made up of: purchase 532.76; balancing 0.00; markets 0.00; reactive energy 0.06; supply 10.10","local":"Preț de livrare 542,92 lei/MWh, compus din: achiziție 532,76; echilibrare 0,00; piețe 0,00; energie reactivă 0,06; furnizare 10,10"}],"rated_version":11,"previous_version":4}	[{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"67.442","unit":"MWh","unit_price":"542.92","amount":"36615.61","formula":"round(67.442 × (532.76 + 0.00 + 0.00 + 0.06 + 10.10))","clause":"Traction Current Methodology 1","tariff":"2019-03-01","steps":["Purchase: P_A = 135656.68 lei paid ÷ 254.632 MWh bought = 532.76 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 11131.675 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 11131.675 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 658.40 lei of reactive costs ÷ 11131.675 MWh in all zones = 0.06 (1.d)","Supply: P_F = 10.10, the supply fee (1.e)","Delivery price: P_L = 532.76 + 0.00 + 0.00 + 0.06 + 10.10 = 542.92 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-03","key":["purchase"]},{"subject":"pool:month","period":"2019-03","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-03","key":["zone"]},{"subject":"pool:month","period":"2019-03","key":["cost","market"]},{"subject":"pool:month","period":"2019-03","key":["cost","reactive"]}]},{"code":"grid_injection","key":"grid_injection/2019-03-01","description":"Injection into the transmission grid, rate from 2019-03-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"0.69","amount":"46.53","formula":"round(67.442 × 0.69)","clause":"Traction Current Methodology 2.a","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"distribution","key":"distribution/2019-03-01","description":"Distribution, rate from 2019-03-01","local_description":"Tarif de distribuție, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"18.40","amount":"1240.93","formula":"round(67.442 × 18.4)","clause":"Traction Current Methodology 2.b","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"transmission","key":"transmission/2019-03-01","description":"Transmission (withdrawal), rate from 2019-03-01","local_description":"Tarif de transport (extragere), în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"17.22","amount":"1161.35","formula":"round(67.442 × 17.22)","clause":"Traction Current Methodology 2.c","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"system_services","key":"system_services/2019-03-01","description":"System services, rate from 2019-03-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"8.09","amount":"545.61","formula":"round(67.442 × 8.09)","clause":"Traction Current Methodology 2.d","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"cogeneration","key":"cogeneration/2019-03-01","description":"High-efficiency cogeneration, rate from 2019-03-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"8.97","amount":"604.95","formula":"round(67.442 × 8.97)","clause":"Traction Current Methodology 2.e","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"green_certificates","key":"green_certificates/2019-03-01","description":"Green certificates, rate from 2019-03-01","local_description":"Certificate verzi, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"6.231897","amount":"420.29","formula":"round(67.442 × 0.315 × 19.7838)","clause":"Traction Current Methodology 2.f","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01","The month's quota is 0.315 certificates a MWh (tariff of 2019-03-01)","A certificate costs 19.7838 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-03-01"]]},{"code":"excise","key":"excise/2019-03-01","description":"Excise duty on electricity, rate from 2019-03-01","local_description":"Acciză la energia electrică, în vigoare din 01.03.2019","quantity":"67.442","unit":"MWh","unit_price":"12.55","amount":"846.40","formula":"round(67.442 × 12.55)","clause":"Traction Current Methodology 2.g","tariff":"2019-03-01","steps":["67.442 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]}]
16	BG990000012/BG	10	0000000010	6	bf956e7dc33d4dc59624054eccc54bcd	bg-energy	2019-04	a0	electricity	seller	BGN	13.63	2.72	{"number":"0000000010","type":"debit_note","corrects":"0000000004","regime":"bg-energy","kind":"electricity","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":true,"net":"13.63","vat":"2.72","gross":"16.35","lines":[{"code":"day","key":"day/2019-03-01","description":"Day energy","local_description":"Дневна енергия","quantity":"290.766","unit":"kWh","unit_price":"0.881","amount":"256.16","formula":"round(290.766 × 0.881)","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-03-01","steps":["290.766 kWh metered, day zone"],"sources":[["kwh","day","2019-03-01","meter"]]},{"code":"night","key":"night/2019-03-01","description":"Night energy","local_description":"Нощна енергия","quantity":"52.487","unit":"kWh","unit_price":"0.886","amount":"46.50","formula":"round(52.487 × 0.886)","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-03-01","steps":["52.487 kWh metered, night zone"],"sources":[["kwh","night","2019-03-01","meter"]]},{"code":"day","key":"day/2019-01-01","description":"Day energy","local_description":"Дневна енергия","quantity":"-290.766","unit":"kWh","unit_price":"0.924","amount":"-268.67","formula":"−(round(290.766 × 0.924))","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-01-01","steps":["290.766 kWh metered, day zone"],"sources":[["kwh","day","2019-01-01","meter"]]},{"code":"night","key":"night/2019-01-01","description":"Night energy","local_description":"Нощна енергия","quantity":"-52.487","unit":"kWh","unit_price":"0.336","amount":"-17.64","formula":"−(round(52.487 × 0.336))","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-01-01","steps":["52.487 kWh metered, night zone"],"sources":[["kwh","night","2019-01-01","meter"]]}],"id":16,"title":{"en":"Electricity","local":"Електрическа енергия"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Преизчисление след промяна на цени, условия или количества"},"replaces":null,"remarks":[],"rated_version":13,"previous_version":7}	[{"code":"day","key":"day/2019-03-01","description":"Day energy","local_description":"Дневна енергия","quantity":"290.766","unit":"kWh","unit_price":"0.881","amount":"256.16","formula":"round(290.766 × 0.881)","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-03-01","steps":["290.766 kWh metered, day zone"],"sources":[["kwh","day","2019-03-01","meter"]]},{"code":"night","key":"night/2019-03-01","description":"Night energy","local_description":"Нощна енергия","quantity":"52.487","unit":"kWh","unit_price":"0.886","amount":"46.50","formula":"round(52.487 × 0.886)","clause":"Ordinance to Decree 259/1999 art. 4(1), 5","tariff":"2019-03-01","steps":["52.487 kWh metered, night zone"],"sources":[["kwh","night","2019-03-01","meter"]]}]
18	BG990000012/BG	12	0000000012	8	bf956e7dc33d4dc59624054eccc54bcd	bg-rail	2019-04	a0	passage	seller	BGN	767.98	153.60	{"number":"0000000012","type":"debit_note","corrects":"0000000006","regime":"bg-rail","kind":"passage","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":false,"net":"767.98","vat":"153.60","gross":"921.58","lines":[{"code":"passage","key":"passage/2019-03-01/passenger/none/4/A","description":"Passenger trains, weight group 4, line group A","local_description":"Пътнически влакове, теглова група 4, участъци A","quantity":"354.964","unit":"train-km","unit_price":"3.54904","amount":"1259.78","formula":"round(354.964 × 2.035 × 1.744)","clause":"Charging Methodology III.A","tariff":"2019-03-01","steps":["Base rate of line group A: 2.035; modulation: 1.744"],"sources":[["passage","2019-03-01","passenger","none","4","A"]]},{"code":"passage","key":"passage/2019-01-01/passenger/none/4/A","description":"Passenger trains, weight group 4, line group A","local_description":"Пътнически влакове, теглова група 4, участъци A","quantity":"-354.964","unit":"train-km","unit_price":"1.385484","amount":"-491.80","formula":"−(round(354.964 × 0.878 × 1.578))","clause":"Charging Methodology III.A","tariff":"2019-01-01","steps":["Base rate of line group A: 0.878; modulation: 1.578"],"sources":[["passage","2019-01-01","passenger","none","4","A"]]}],"id":18,"title":{"en":"Passage charge","local":"Инфраструктурна такса за преминаване"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-rail (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Преизчисление след промяна на цени, условия или количества"},"replaces":null,"remarks":[],"rated_version":13,"previous_version":8}	[{"code":"passage","key":"passage/2019-03-01/passenger/none/4/A","description":"Passenger trains, weight group 4, line group A","local_description":"Пътнически влакове, теглова група 4, участъци A","quantity":"354.964","unit":"train-km","unit_price":"3.54904","amount":"1259.78","formula":"round(354.964 × 2.035 × 1.744)","clause":"Charging Methodology III.A","tariff":"2019-03-01","steps":["Base rate of line group A: 2.035; modulation: 1.744"],"sources":[["passage","2019-03-01","passenger","none","4","A"]]}]
17	BG990000012/BG	11	0000000011	7	bf956e7dc33d4dc59624054eccc54bcd	bg-energy	2019-04	a0	heat	seller	BGN	-229.50	-45.90	{"number":"0000000011","type":"credit_note","corrects":"0000000005","regime":"bg-energy","kind":"heat","account":"a0","period":"2019-04","currency":"BGN","prices_include_vat":true,"net":"-229.50","vat":"-45.90","gross":"-275.40","lines":[{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"-9.366711","unit":"MWh","unit_price":"29.14","amount":"-272.95","formula":"−(round(9.366711 × 29.14))","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-01-01","steps":["The substation's meter counted 9599 kWh","Less the building's hot water of 232.289 kWh leaves 9366.711 kWh of heating","The dwelling's part: 9366.711 kWh × 159.4 ÷ 159.4 m³ = 9366.711 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"9.366711","unit":"MWh","unit_price":"0.45","amount":"4.22","formula":"round(9.366711 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-03-01","steps":["The substation's meter counted 9599 kWh","Less the building's hot water of 232.289 kWh leaves 9366.711 kWh of heating","The dwelling's part: 9366.711 kWh × 159.4 ÷ 159.4 m³ = 9366.711 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"-0.232289","unit":"MWh","unit_price":"29.14","amount":"-6.77","formula":"−(round(0.232289 × 29.14))","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-01-01","steps":["Hot water by the norm: 3.467 m³ × 67 kWh = 232.289 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"0.232289","unit":"MWh","unit_price":"0.45","amount":"0.10","formula":"round(0.232289 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-03-01","steps":["Hot water by the norm: 3.467 m³ × 67 kWh = 232.289 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"}],"id":17,"title":{"en":"Heat","local":"Топлинна енергия"},"country":"BG","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"bg-energy (sample)","address":{"street":"ул. Примерна 1","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"ул. Примерна 2","city":"София","country":"BG","postal_code":"1000","region":"BG-22"},"vat_id":"BG990000119"},"iban":"BG80BNBG96611020345678","vat_rate":"0.2","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Преизчисление след промяна на цени, условия или количества"},"replaces":null,"remarks":[{"en":"You may object to the amount until 2019-06-14 (art. 32(2)).","local":"Възражения за стойността се приемат до 14.06.2019 г. (чл. 32, ал. 2)."}],"rated_version":13,"previous_version":7}	[{"code":"heating","key":"substation:block/heating","description":"Heating, substation block","local_description":"Отопление, абонатна станция block","quantity":"9.366711","unit":"MWh","unit_price":"0.45","amount":"4.22","formula":"round(9.366711 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30","tariff":"2019-03-01","steps":["The substation's meter counted 9599 kWh","Less the building's hot water of 232.289 kWh leaves 9366.711 kWh of heating","The dwelling's part: 9366.711 kWh × 159.4 ÷ 159.4 m³ = 9366.711 kWh, to 0.001 by largest remainder"],"sources":[["reading"],["unmetered"],["fault"],["dwelling"]],"subject":"substation:block"},{"code":"hot_water","key":"substation:block/hot_water","description":"Hot water, substation block","local_description":"Гореща вода, абонатна станция block","quantity":"0.232289","unit":"MWh","unit_price":"0.45","amount":"0.10","formula":"round(0.232289 × 0.45)","clause":"Ordinance to Decree 259/1999 art. 30(3), 31, 34","tariff":"2019-03-01","steps":["Hot water by the norm: 3.467 m³ × 67 kWh = 232.289 kWh"],"sources":[["dwelling","a0"]],"subject":"substation:block"}]
19	LT990000012/LT	4	LT-000004	9	bf956e7dc33d4dc59624054eccc54bcd	lt-gas	2019-04	a0	gas_transmission	seller	EUR	557.09	116.99	{"number":"LT-000004","type":"debit_note","corrects":"LT-000002","regime":"lt-gas","kind":"gas_transmission","account":"a0","period":"2019-04","currency":"EUR","prices_include_vat":false,"net":"557.09","vat":"116.99","gross":"674.08","lines":[{"code":"quantity","key":"quantity/2019-03-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-03-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-03-01","quantity":"819.25","unit":"MWh","unit_price":"1.95","amount":"1597.54","formula":"round(819.25 × 1.95)","clause":"Transmission Price Methodology §60, 72","tariff":"2019-03-01","steps":["819.25 MWh left the system at kiemenai-exit on the gas days from 2019-04-11 to 2019-04-30"],"sources":[["flow","kiemenai-exit"]]},{"code":"quantity","key":"quantity/2019-01-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-01-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-01-01","quantity":"-819.25","unit":"MWh","unit_price":"1.27","amount":"-1040.45","formula":"−(round(819.25 × 1.27))","clause":"Transmission Price Methodology §60, 72","tariff":"2019-01-01","steps":["819.25 MWh left the system at kiemenai-exit on the gas days from 2019-04-11 to 2019-04-30"],"sources":[["flow","kiemenai-exit"]]}],"id":19,"title":{"en":"Natural gas transmission","local":"Gamtinių dujų perdavimo paslaugos"},"country":"LT","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"lt-gas (sample)","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000012"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","country":"LT","postal_code":"01100","region":"LT-VL"},"vat_id":"LT990000119"},"iban":"LT121000011101001000","vat_rate":"0.21","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Perskaičiuota pasikeitus kainoms, sąlygoms ar kiekiams"},"replaces":null,"remarks":[],"rated_version":15,"previous_version":9}	[{"code":"quantity","key":"quantity/2019-03-01/kiemenai-exit","description":"Gas transmitted, kiemenai-exit, price from 2019-03-01","local_description":"Perduotas dujų kiekis, kiemenai-exit, kaina nuo 2019-03-01","quantity":"819.25","unit":"MWh","unit_price":"1.95","amount":"1597.54","formula":"round(819.25 × 1.95)","clause":"Transmission Price Methodology §60, 72","tariff":"2019-03-01","steps":["819.25 MWh left the system at kiemenai-exit on the gas days from 2019-04-11 to 2019-04-30"],"sources":[["flow","kiemenai-exit"]]}]
20	RO990000013/RO	4	RO-000004	10	bf956e7dc33d4dc59624054eccc54bcd	ro-traction	2019-04	a0	traction_current	seller	RON	-204.50	-38.85	{"number":"RO-000004","type":"credit_note","corrects":"RO-000002","regime":"ro-traction","kind":"traction_current","account":"a0","period":"2019-04","currency":"RON","prices_include_vat":false,"net":"-204.50","vat":"-38.85","gross":"-243.35","lines":[{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"-3.977","unit":"MWh","unit_price":"225.79","amount":"-897.97","formula":"−(round(3.977 × (218.45 + 0.00 + 0.00 + 0.00 + 7.34)))","clause":"Traction Current Methodology 1","tariff":"2019-01-01","steps":["Purchase: P_A = 125729.58 lei paid ÷ 575.558 MWh bought = 218.45 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 10551.153 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 10551.153 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 0.00 lei of reactive costs ÷ 10551.153 MWh in all zones = 0.00 (1.d)","Supply: P_F = 7.34, the supply fee (1.e)","Delivery price: P_L = 218.45 + 0.00 + 0.00 + 0.00 + 7.34 = 225.79 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-04","key":["purchase"]},{"subject":"pool:month","period":"2019-04","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-04","key":["zone"]},{"subject":"pool:month","period":"2019-04","key":["cost","market"]},{"subject":"pool:month","period":"2019-04","key":["cost","reactive"]}]},{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"3.977","unit":"MWh","unit_price":"228.55","amount":"908.94","formula":"round(3.977 × (218.45 + 0.00 + 0.00 + 0.00 + 10.10))","clause":"Traction Current Methodology 1","tariff":"2019-03-01","steps":["Purchase: P_A = 125729.58 lei paid ÷ 575.558 MWh bought = 218.45 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 10551.153 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 10551.153 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 0.00 lei of reactive costs ÷ 10551.153 MWh in all zones = 0.00 (1.d)","Supply: P_F = 10.10, the supply fee (1.e)","Delivery price: P_L = 218.45 + 0.00 + 0.00 + 0.00 + 10.10 = 228.55 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-04","key":["purchase"]},{"subject":"pool:month","period":"2019-04","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-04","key":["zone"]},{"subject":"pool:month","period":"2019-04","key":["cost","market"]},{"subject":"pool:month","period":"2019-04","key":["cost","reactive"]}]},{"code":"grid_injection","key":"grid_injection/2019-03-01","description":"Injection into the transmission grid, rate from 2019-03-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"0.69","amount":"2.74","formula":"round(3.977 × 0.69)","clause":"Traction Current Methodology 2.a","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"distribution","key":"distribution/2019-03-01","description":"Distribution, rate from 2019-03-01","local_description":"Tarif de distribuție, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"18.40","amount":"73.18","formula":"round(3.977 × 18.4)","clause":"Traction Current Methodology 2.b","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"transmission","key":"transmission/2019-03-01","description":"Transmission (withdrawal), rate from 2019-03-01","local_description":"Tarif de transport (extragere), în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"17.22","amount":"68.48","formula":"round(3.977 × 17.22)","clause":"Traction Current Methodology 2.c","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"system_services","key":"system_services/2019-03-01","description":"System services, rate from 2019-03-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"8.09","amount":"32.17","formula":"round(3.977 × 8.09)","clause":"Traction Current Methodology 2.d","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"cogeneration","key":"cogeneration/2019-03-01","description":"High-efficiency cogeneration, rate from 2019-03-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"8.97","amount":"35.67","formula":"round(3.977 × 8.97)","clause":"Traction Current Methodology 2.e","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"green_certificates","key":"green_certificates/2019-03-01","description":"Green certificates, rate from 2019-03-01","local_description":"Certificate verzi, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"6.231897","amount":"24.78","formula":"round(3.977 × 0.315 × 19.7838)","clause":"Traction Current Methodology 2.f","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01","The month's quota is 0.315 certificates a MWh (tariff of 2019-03-01)","A certificate costs 19.7838 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-03-01"]]},{"code":"excise","key":"excise/2019-03-01","description":"Excise duty on electricity, rate from 2019-03-01","local_description":"Acciză la energia electrică, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"12.55","amount":"49.91","formula":"round(3.977 × 12.55)","clause":"Traction Current Methodology 2.g","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"grid_injection","key":"grid_injection/2019-01-01","description":"Injection into the transmission grid, rate from 2019-01-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"9.51","amount":"-37.82","formula":"−(round(3.977 × 9.51))","clause":"Traction Current Methodology 2.a","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"distribution","key":"distribution/2019-01-01","description":"Distribution, rate from 2019-01-01","local_description":"Tarif de distribuție, în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"18.74","amount":"-74.53","formula":"−(round(3.977 × 18.74))","clause":"Traction Current Methodology 2.b","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"transmission","key":"transmission/2019-01-01","description":"Transmission (withdrawal), rate from 2019-01-01","local_description":"Tarif de transport (extragere), în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"5.62","amount":"-22.35","formula":"−(round(3.977 × 5.62))","clause":"Traction Current Methodology 2.c","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"system_services","key":"system_services/2019-01-01","description":"System services, rate from 2019-01-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"13.61","amount":"-54.13","formula":"−(round(3.977 × 13.61))","clause":"Traction Current Methodology 2.d","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"cogeneration","key":"cogeneration/2019-01-01","description":"High-efficiency cogeneration, rate from 2019-01-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"11.33","amount":"-45.06","formula":"−(round(3.977 × 11.33))","clause":"Traction Current Methodology 2.e","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]},{"code":"green_certificates","key":"green_certificates/2019-01-01","description":"Green certificates, rate from 2019-01-01","local_description":"Certificate verzi, în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"54.9363972","amount":"-218.48","formula":"−(round(3.977 × 0.453 × 121.2724))","clause":"Traction Current Methodology 2.f","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01","The month's quota is 0.453 certificates a MWh (tariff of 2019-01-01)","A certificate costs 121.2724 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-01-01"]]},{"code":"excise","key":"excise/2019-01-01","description":"Excise duty on electricity, rate from 2019-01-01","local_description":"Acciză la energia electrică, în vigoare din 01.01.2019","quantity":"-3.977","unit":"MWh","unit_price":"12.58","amount":"-50.03","formula":"−(round(3.977 × 12.58))","clause":"Traction Current Methodology 2.g","tariff":"2019-01-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-01-01"],"sources":[["energy","2019-01-01"]]}],"id":20,"title":{"en":"Traction current","local":"Curent pentru tracțiune"},"country":"RO","issue_date":"2026-12-18","due_date":"2027-01-17","tax_event_date":"2019-04-30","seller":{"id":"seller","name":"ro-traction (sample)","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000013"},"buyer":{"id":"a0","name":"a0 (sample)","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","country":"RO","postal_code":"400001","region":"RO-CJ"},"vat_id":"RO990000110"},"iban":"RO49AAAA1B31007593840000","vat_rate":"0.19","vat_treatment":"standard","vat_ground":"","corrects_date":"2026-12-18","reason":{"en":"Recalculated after a change of prices, terms or quantities","local":"Recalculare după modificarea prețurilor, condițiilor sau cantităților"},"replaces":null,"remarks":[{"en":"Delivery price 228.55 lei/MWh, made up of: purchase 218.45; balancing 0.00; markets 0.00; reactive energy 0.00; supply 10.10","local":"Preț de livrare 228,55 lei/MWh, compus din: achiziție 218,45; echilibrare 0,00; piețe 0,00; energie reactivă 0,00; furnizare 10,10"}],"rated_version":12,"previous_version":6}	[{"code":"energy","key":"energy","description":"Electricity at the delivery price","local_description":"Energie electrică la prețul de livrare","quantity":"3.977","unit":"MWh","unit_price":"228.55","amount":"908.94","formula":"round(3.977 × (218.45 + 0.00 + 0.00 + 0.00 + 10.10))","clause":"Traction Current Methodology 1","tariff":"2019-03-01","steps":["Purchase: P_A = 125729.58 lei paid ÷ 575.558 MWh bought = 218.45 (1.a)","Balancing: P_E = 0.00 lei of balancing costs ÷ 10551.153 MWh in all zones = 0.00 (1.b)","Markets: P_P = 0.00 lei of market costs ÷ 10551.153 MWh in all zones = 0.00 (1.c)","Reactive energy: P_R = 0.00 lei of reactive costs ÷ 10551.153 MWh in all zones = 0.00 (1.d)","Supply: P_F = 10.10, the supply fee (1.e)","Delivery price: P_L = 218.45 + 0.00 + 0.00 + 0.00 + 10.10 = 228.55 lei/MWh"],"sources":[["energy"]],"borrowed":[{"subject":"pool:month","period":"2019-04","key":["purchase"]},{"subject":"pool:month","period":"2019-04","key":["cost","balancing"]},{"subject":"pool:month","period":"2019-04","key":["zone"]},{"subject":"pool:month","period":"2019-04","key":["cost","market"]},{"subject":"pool:month","period":"2019-04","key":["cost","reactive"]}]},{"code":"grid_injection","key":"grid_injection/2019-03-01","description":"Injection into the transmission grid, rate from 2019-03-01","local_description":"Tarif de introducere în rețeaua de transport, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"0.69","amount":"2.74","formula":"round(3.977 × 0.69)","clause":"Traction Current Methodology 2.a","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"distribution","key":"distribution/2019-03-01","description":"Distribution, rate from 2019-03-01","local_description":"Tarif de distribuție, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"18.40","amount":"73.18","formula":"round(3.977 × 18.4)","clause":"Traction Current Methodology 2.b","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"transmission","key":"transmission/2019-03-01","description":"Transmission (withdrawal), rate from 2019-03-01","local_description":"Tarif de transport (extragere), în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"17.22","amount":"68.48","formula":"round(3.977 × 17.22)","clause":"Traction Current Methodology 2.c","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"system_services","key":"system_services/2019-03-01","description":"System services, rate from 2019-03-01","local_description":"Tarif pentru servicii de sistem, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"8.09","amount":"32.17","formula":"round(3.977 × 8.09)","clause":"Traction Current Methodology 2.d","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"cogeneration","key":"cogeneration/2019-03-01","description":"High-efficiency cogeneration, rate from 2019-03-01","local_description":"Contribuție la cogenerarea de înaltă eficiență, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"8.97","amount":"35.67","formula":"round(3.977 × 8.97)","clause":"Traction Current Methodology 2.e","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]},{"code":"green_certificates","key":"green_certificates/2019-03-01","description":"Green certificates, rate from 2019-03-01","local_description":"Certificate verzi, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"6.231897","amount":"24.78","formula":"round(3.977 × 0.315 × 19.7838)","clause":"Traction Current Methodology 2.f","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01","The month's quota is 0.315 certificates a MWh (tariff of 2019-03-01)","A certificate costs 19.7838 lei; the rate per MWh is not rounded"],"sources":[["energy","2019-03-01"]]},{"code":"excise","key":"excise/2019-03-01","description":"Excise duty on electricity, rate from 2019-03-01","local_description":"Acciză la energia electrică, în vigoare din 01.03.2019","quantity":"3.977","unit":"MWh","unit_price":"12.55","amount":"49.91","formula":"round(3.977 × 12.55)","clause":"Traction Current Methodology 2.g","tariff":"2019-03-01","steps":["3.977 MWh were metered on the days of the tariff of 2019-03-01"],"sources":[["energy","2019-03-01"]]}]
\.


--
-- Data for Name: drafts; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.drafts (request, "position", regime, period, account, kind, currency, net, body) FROM stdin;
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.jobs ("position", name, body) FROM stdin;
1	bb8cfcf587a64aada9e7e601f564b9fb/1	\N
2	bb8cfcf587a64aada9e7e601f564b9fb/2	\N
3	bb8cfcf587a64aada9e7e601f564b9fb/3	\N
4	bb8cfcf587a64aada9e7e601f564b9fb/4	\N
5	bb8cfcf587a64aada9e7e601f564b9fb/5	\N
6	8a02bd7e272240dba80c65a84d8b1db5/6	\N
7	8a02bd7e272240dba80c65a84d8b1db5/7	\N
8	8a02bd7e272240dba80c65a84d8b1db5/8	\N
9	8a02bd7e272240dba80c65a84d8b1db5/9	\N
10	8a02bd7e272240dba80c65a84d8b1db5/10	\N
11	30203bca2bb54c9899a1a02bcd595ff6/11	\N
12	30203bca2bb54c9899a1a02bcd595ff6/12	\N
13	30203bca2bb54c9899a1a02bcd595ff6/13	\N
14	30203bca2bb54c9899a1a02bcd595ff6/14	\N
15	30203bca2bb54c9899a1a02bcd595ff6/15	\N
16	bf956e7dc33d4dc59624054eccc54bcd/16	\N
17	bf956e7dc33d4dc59624054eccc54bcd/17	\N
18	bf956e7dc33d4dc59624054eccc54bcd/18	\N
19	bf956e7dc33d4dc59624054eccc54bcd/19	\N
20	bf956e7dc33d4dc59624054eccc54bcd/20	\N
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_invoicing	1
\.


--
-- Data for Name: numberings; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.numberings (regime, seller, series, numbering, first_serial) FROM stdin;
bg-energy	seller	BG	BG990000012/BG	1
bg-rail	seller	BG	BG990000012/BG	2
lt-gas	seller	LT	LT990000012/LT	1
ro-traction	seller	RO	RO990000013/RO	1
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: parties; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.parties (regime, subject, valid_from, body) FROM stdin;
bg-rail	seller:seller	1990-01-01	{"id":"seller","regime":"bg-rail","name":"bg-rail (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
bg-rail	account:a0	1990-01-01	{"id":"a0","regime":"bg-rail","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"}}
ro-traction	seller:seller	1990-01-01	{"id":"seller","regime":"ro-traction","name":"ro-traction (sample)","vat_id":"RO990000013","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"},"iban":"RO49AAAA1B31007593840000","payment_days":30}
ro-traction	account:a0	1990-01-01	{"id":"a0","regime":"ro-traction","name":"a0 (sample)","vat_id":"RO990000110","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"}}
bg-energy	seller:seller	1990-01-01	{"id":"seller","regime":"bg-energy","name":"bg-energy (sample)","vat_id":"BG990000012","address":{"street":"ул. Примерна 1","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"iban":"BG80BNBG96611020345678","payment_days":30}
bg-energy	account:a0	1990-01-01	{"id":"a0","regime":"bg-energy","name":"a0 (sample)","vat_id":"BG990000119","address":{"street":"ул. Примерна 2","city":"София","postal_code":"1000","region":"BG-22","country":"BG"},"terms":{"electricity":{"use":"household","scales":2}}}
lt-gas	seller:seller	1990-01-01	{"id":"seller","regime":"lt-gas","name":"lt-gas (sample)","vat_id":"LT990000012","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"},"iban":"LT121000011101001000","payment_days":30}
lt-gas	account:a0	1990-01-01	{"id":"a0","regime":"lt-gas","name":"a0 (sample)","vat_id":"LT990000119","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"}}
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_invoicing; Owner: -
--

COPY tollbook_invoicing.positions (log, topic, partition, next_offset) FROM stdin;
embedded	setup	0	5
embedded	seals	0	20
\.


--
-- Data for Name: accruals; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.accruals (regime, period, account, kind, seller, currency, net, provisional) FROM stdin;
lt-gas	2019-03	a0	gas_transmission	seller	EUR	29.97	f
lt-gas	2019-04	a0	gas_transmission	seller	EUR	1597.54	f
bg-energy	2019-03	a0	heat	seller	BGN	3.57	f
bg-energy	2019-04	a0	briquettes	seller	BGN	19.61	f
bg-energy	2019-04	a0	electricity	seller	BGN	252.22	f
bg-energy	2019-04	a0	heat	seller	BGN	3.60	f
ro-traction	2019-03	a0	traction_current	seller	RON	41481.67	f
ro-traction	2019-04	a0	traction_current	seller	RON	1195.87	f
bg-rail	2019-03	a0	passage	seller	BGN	1204.79	f
bg-rail	2019-04	a0	passage	seller	BGN	1259.78	f
\.


--
-- Data for Name: allocations; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.allocations (id, payment, claim, booked_on, paid, settled) FROM stdin;
\.


--
-- Data for Name: annulments; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.annulments (document, annulled_on) FROM stdin;
\.


--
-- Data for Name: bank_accounts; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.bank_accounts (iban, regime, seller) FROM stdin;
BG80BNBG96611020345678	bg-energy	seller
BG80BNBG96611020345678	bg-rail	seller
LT121000011101001000	lt-gas	seller
RO49AAAA1B31007593840000	ro-traction	seller
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.barriers (name, places) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb/bg-rail/1	{1}
bb8cfcf587a64aada9e7e601f564b9fb/bg-energy/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/bg-rail/1	{1}
bb8cfcf587a64aada9e7e601f564b9fb/ro-traction/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/bg-energy/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/ro-traction/1	{1}
bb8cfcf587a64aada9e7e601f564b9fb/lt-gas/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/lt-gas/1	{1}
bb8cfcf587a64aada9e7e601f564b9fb/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/bg-rail/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/lt-gas/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/bg-energy/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/ro-traction/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/bg-rail/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/lt-gas/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/bg-energy/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/ro-traction/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/1	{1}
\.


--
-- Data for Name: closed; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.closed (regime, period, report) FROM stdin;
bg-energy	2019-03	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a223330323033626361326262353463393839396131613032626364353935666636222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3033222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a2262672d656e65726779222c2276657273696f6e223a31312c2273657475705f73657175656e6365223a352c22746f74616c223a22342e3238222c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
bg-rail	2019-03	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a223330323033626361326262353463393839396131613032626364353935666636222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3033222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a2262672d7261696c222c2276657273696f6e223a31312c2273657475705f73657175656e6365223a352c22746f74616c223a22313230342e3739222c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
lt-gas	2019-03	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a223330323033626361326262353463393839396131613032626364353935666636222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3033222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a226c742d676173222c2276657273696f6e223a31332c2273657475705f73657175656e6365223a352c22746f74616c223a2232392e3937222c22686f6c6473223a5b5d2c227761726e696e6773223a5b226163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2031206f6620746865206761732064617973206f6620323031392d30332c20627920757020746f2031352e333638204d5768206f6e20323031392d30332d31353b206e6f206368617267652069732073657420666f722074686174225d7d
ro-traction	2019-03	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a223330323033626361326262353463393839396131613032626364353935666636222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3033222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a22726f2d7472616374696f6e222c2276657273696f6e223a31312c2273657475705f73657175656e6365223a352c22746f74616c223a2234313438312e3637222c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
bg-energy	2019-04	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a226266393536653764633333643464633539363234303534656363633534626364222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3034222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a2262672d656e65726779222c2276657273696f6e223a31332c2273657475705f73657175656e6365223a352c22746f74616c223a223333302e3531222c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
bg-rail	2019-04	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a226266393536653764633333643464633539363234303534656363633534626364222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3034222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a2262672d7261696c222c2276657273696f6e223a31332c2273657475705f73657175656e6365223a352c22746f74616c223a22313235392e3738222c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
lt-gas	2019-04	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a226266393536653764633333643464633539363234303534656363633534626364222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3034222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a226c742d676173222c2276657273696f6e223a31352c2273657475705f73657175656e6365223a352c22746f74616c223a22313539372e3534222c22686f6c6473223a5b5d2c227761726e696e6773223a5b226163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2032206f6620746865206761732064617973206f6620323031392d30342c20627920757020746f203734362e323537204d5768206f6e20323031392d30342d33303b206e6f206368617267652069732073657420666f722074686174225d7d
ro-traction	2019-04	\\x7b2274797065223a22746f6c6c626f6f6b2e6375742d72656163686564222c22637574223a7b2274797065223a22746f6c6c626f6f6b2e637574222c2272657175657374223a226266393536653764633333643464633539363234303534656363633534626364222c22726567696d6573223a5b2262672d7261696c222c22726f2d7472616374696f6e222c2262672d656e65726779222c226c742d676173225d2c2273657475705f73657175656e6365223a352c22706572696f64223a22323031392d3034222c2269737375655f64617465223a6e756c6c2c226472616674223a66616c73657d2c22726567696d65223a22726f2d7472616374696f6e222c2276657273696f6e223a31322c2273657475705f73657175656e6365223a352c22746f74616c223a22313139352e3837222c22686f6c6473223a5b5d2c227761726e696e6773223a5b5d7d
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.counters (name, value) FROM stdin;
version	6
seal	20
journal	60
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: documents; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.documents (id, number, type, corrects, replaces, regime, seller, account, period, kind, currency, net, vat, issue_date, due_date, claim, serial, digest) FROM stdin;
1	0000000001	invoice	\N	\N	bg-energy	seller	a0	2019-03	heat	BGN	230.62	46.12	2026-12-18	2026-12-18	1	1	\\x0bf93812ad5422500aa9f3d3
2	0000000002	invoice	\N	\N	bg-rail	seller	a0	2019-03	passage	BGN	450.12	90.02	2026-12-18	2027-01-17	2	2	\\x985ca00998802f92dd4c4f22
3	LT-000001	invoice	\N	\N	lt-gas	seller	a0	2019-03	gas_transmission	EUR	19.52	4.10	2026-12-18	2027-01-17	3	1	\\xde155af7ee10d455bdef7f3d
4	RO-000001	invoice	\N	\N	ro-traction	seller	a0	2019-03	traction_current	RON	44949.17	8540.34	2026-12-18	2027-01-17	4	1	\\x169612dfcea5d939aff45e71
5	0000000003	invoice	\N	\N	bg-energy	seller	a0	2019-04	briquettes	BGN	7.98	1.59	2026-12-18	2027-01-17	5	3	\\xf613ead81ab20fe7dffd3901
6	0000000004	invoice	\N	\N	bg-energy	seller	a0	2019-04	electricity	BGN	238.59	47.72	2026-12-18	2027-01-17	6	4	\\x1dbfac54b1f4fcd9dcf97225
7	0000000005	invoice	\N	\N	bg-energy	seller	a0	2019-04	heat	BGN	233.10	46.62	2026-12-18	2026-12-18	7	5	\\xd0716d86d1fb2b8576d764aa
8	0000000006	invoice	\N	\N	bg-rail	seller	a0	2019-04	passage	BGN	491.80	98.36	2026-12-18	2027-01-17	8	6	\\x9e845bd4c08d69e065b8d1c6
9	LT-000002	invoice	\N	\N	lt-gas	seller	a0	2019-04	gas_transmission	EUR	1040.45	218.49	2026-12-18	2027-01-17	9	2	\\x9c04b46c47cbf3660922caf8
10	RO-000002	invoice	\N	\N	ro-traction	seller	a0	2019-04	traction_current	RON	1400.37	266.07	2026-12-18	2027-01-17	10	2	\\x2831ee25b8401783b36fe4d2
11	0000000007	credit_note	0000000001	\N	bg-energy	seller	a0	2019-03	heat	BGN	-227.05	-45.41	2026-12-18	2027-01-17	1	7	\\x6a7d23ba2cc713d1400b2202
12	0000000008	debit_note	0000000002	\N	bg-rail	seller	a0	2019-03	passage	BGN	754.67	150.94	2026-12-18	2027-01-17	2	8	\\x6e0966039094584ef56dbc73
13	LT-000003	debit_note	LT-000001	\N	lt-gas	seller	a0	2019-03	gas_transmission	EUR	10.45	2.19	2026-12-18	2027-01-17	3	3	\\x98642e50254f55d2f57fe6be
14	RO-000003	credit_note	RO-000001	\N	ro-traction	seller	a0	2019-03	traction_current	RON	-3467.50	-658.82	2026-12-18	2027-01-17	4	3	\\x0f6b141893bd5fd30d0e3f7f
15	0000000009	debit_note	0000000003	\N	bg-energy	seller	a0	2019-04	briquettes	BGN	11.63	2.33	2026-12-18	2027-01-17	5	9	\\xec34b04c447551d9be63324a
16	0000000010	debit_note	0000000004	\N	bg-energy	seller	a0	2019-04	electricity	BGN	13.63	2.72	2026-12-18	2027-01-17	6	10	\\xca27e74d62132b0c43730d4a
17	0000000011	credit_note	0000000005	\N	bg-energy	seller	a0	2019-04	heat	BGN	-229.50	-45.90	2026-12-18	2027-01-17	7	11	\\x95682d968731c6530ece1b76
18	0000000012	debit_note	0000000006	\N	bg-rail	seller	a0	2019-04	passage	BGN	767.98	153.60	2026-12-18	2027-01-17	8	12	\\xdcccecd4f2eebd32602baa73
19	LT-000004	debit_note	LT-000002	\N	lt-gas	seller	a0	2019-04	gas_transmission	EUR	557.09	116.99	2026-12-18	2027-01-17	9	4	\\x1dfe331450b895ae384692f8
20	RO-000004	credit_note	RO-000002	\N	ro-traction	seller	a0	2019-04	traction_current	RON	-204.50	-38.85	2026-12-18	2027-01-17	10	4	\\x487cee1a7c64b98473627666
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.jobs ("position", name, body) FROM stdin;
4	bf956e7dc33d4dc59624054eccc54bcd	\N
1	bb8cfcf587a64aada9e7e601f564b9fb	\N
3	30203bca2bb54c9899a1a02bcd595ff6	\N
2	8a02bd7e272240dba80c65a84d8b1db5	\N
\.


--
-- Data for Name: journal; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.journal (id, booked_on, regime, seller, account, period, kind, currency, debit, credit, amount, document, memo, payment) FROM stdin;
1	2019-03-31	bg-energy	seller	a0	2019-03	heat	BGN	accrued	revenue	230.62	\N		\N
2	2019-04-30	bg-energy	seller	a0	2019-04	briquettes	BGN	accrued	revenue	7.98	\N		\N
3	2019-04-30	bg-energy	seller	a0	2019-04	electricity	BGN	accrued	revenue	238.59	\N		\N
4	2019-04-30	bg-energy	seller	a0	2019-04	heat	BGN	accrued	revenue	233.10	\N		\N
5	2019-03-31	bg-rail	seller	a0	2019-03	passage	BGN	accrued	revenue	450.12	\N		\N
6	2019-04-30	bg-rail	seller	a0	2019-04	passage	BGN	accrued	revenue	491.80	\N		\N
7	2019-03-31	ro-traction	seller	a0	2019-03	traction_current	RON	accrued	revenue	44949.17	\N		\N
8	2019-04-30	ro-traction	seller	a0	2019-04	traction_current	RON	accrued	revenue	1400.37	\N		\N
9	2019-03-31	lt-gas	seller	a0	2019-03	gas_transmission	EUR	accrued	revenue	19.52	\N		\N
10	2019-04-30	lt-gas	seller	a0	2019-04	gas_transmission	EUR	accrued	revenue	1040.45	\N		\N
11	2026-12-18	bg-energy	seller	a0	2019-03	heat	BGN	receivables	accrued	230.62	1	invoice 0000000001	\N
12	2026-12-18	bg-energy	seller	a0	2019-03	heat	BGN	receivables	vat	46.12	1	invoice 0000000001	\N
13	2026-12-18	bg-rail	seller	a0	2019-03	passage	BGN	receivables	accrued	450.12	2	invoice 0000000002	\N
14	2026-12-18	bg-rail	seller	a0	2019-03	passage	BGN	receivables	vat	90.02	2	invoice 0000000002	\N
15	2026-12-18	lt-gas	seller	a0	2019-03	gas_transmission	EUR	receivables	accrued	19.52	3	invoice LT-000001	\N
16	2026-12-18	lt-gas	seller	a0	2019-03	gas_transmission	EUR	receivables	vat	4.10	3	invoice LT-000001	\N
17	2026-12-18	ro-traction	seller	a0	2019-03	traction_current	RON	receivables	accrued	44949.17	4	invoice RO-000001	\N
18	2026-12-18	ro-traction	seller	a0	2019-03	traction_current	RON	receivables	vat	8540.34	4	invoice RO-000001	\N
19	2026-12-18	bg-energy	seller	a0	2019-04	briquettes	BGN	receivables	accrued	7.98	5	invoice 0000000003	\N
20	2026-12-18	bg-energy	seller	a0	2019-04	briquettes	BGN	receivables	vat	1.59	5	invoice 0000000003	\N
21	2026-12-18	bg-energy	seller	a0	2019-04	electricity	BGN	receivables	accrued	238.59	6	invoice 0000000004	\N
22	2026-12-18	bg-energy	seller	a0	2019-04	electricity	BGN	receivables	vat	47.72	6	invoice 0000000004	\N
23	2026-12-18	bg-energy	seller	a0	2019-04	heat	BGN	receivables	accrued	233.10	7	invoice 0000000005	\N
24	2026-12-18	bg-energy	seller	a0	2019-04	heat	BGN	receivables	vat	46.62	7	invoice 0000000005	\N
25	2026-12-18	bg-rail	seller	a0	2019-04	passage	BGN	receivables	accrued	491.80	8	invoice 0000000006	\N
26	2026-12-18	bg-rail	seller	a0	2019-04	passage	BGN	receivables	vat	98.36	8	invoice 0000000006	\N
27	2026-12-18	lt-gas	seller	a0	2019-04	gas_transmission	EUR	receivables	accrued	1040.45	9	invoice LT-000002	\N
28	2026-12-18	lt-gas	seller	a0	2019-04	gas_transmission	EUR	receivables	vat	218.49	9	invoice LT-000002	\N
29	2026-12-18	ro-traction	seller	a0	2019-04	traction_current	RON	receivables	accrued	1400.37	10	invoice RO-000002	\N
30	2026-12-18	ro-traction	seller	a0	2019-04	traction_current	RON	receivables	vat	266.07	10	invoice RO-000002	\N
31	2026-12-18	lt-gas	seller	a0	2019-03	gas_transmission	EUR	accrued	revenue	10.45	\N		\N
32	2026-12-18	lt-gas	seller	a0	2019-04	gas_transmission	EUR	accrued	revenue	557.09	\N		\N
33	2026-12-18	bg-energy	seller	a0	2019-03	heat	BGN	accrued	revenue	-227.05	\N		\N
34	2026-12-18	bg-energy	seller	a0	2019-04	briquettes	BGN	accrued	revenue	11.63	\N		\N
35	2026-12-18	bg-energy	seller	a0	2019-04	electricity	BGN	accrued	revenue	13.63	\N		\N
36	2026-12-18	bg-energy	seller	a0	2019-04	heat	BGN	accrued	revenue	-229.50	\N		\N
37	2026-12-18	ro-traction	seller	a0	2019-03	traction_current	RON	accrued	revenue	-3467.50	\N		\N
38	2026-12-18	ro-traction	seller	a0	2019-04	traction_current	RON	accrued	revenue	-204.50	\N		\N
39	2026-12-18	bg-rail	seller	a0	2019-03	passage	BGN	accrued	revenue	754.67	\N		\N
40	2026-12-18	bg-rail	seller	a0	2019-04	passage	BGN	accrued	revenue	767.98	\N		\N
41	2026-12-18	bg-energy	seller	a0	2019-03	heat	BGN	receivables	accrued	-227.05	11	credit_note 0000000007	\N
42	2026-12-18	bg-energy	seller	a0	2019-03	heat	BGN	receivables	vat	-45.41	11	credit_note 0000000007	\N
43	2026-12-18	bg-rail	seller	a0	2019-03	passage	BGN	receivables	accrued	754.67	12	debit_note 0000000008	\N
44	2026-12-18	bg-rail	seller	a0	2019-03	passage	BGN	receivables	vat	150.94	12	debit_note 0000000008	\N
45	2026-12-18	lt-gas	seller	a0	2019-03	gas_transmission	EUR	receivables	accrued	10.45	13	debit_note LT-000003	\N
46	2026-12-18	lt-gas	seller	a0	2019-03	gas_transmission	EUR	receivables	vat	2.19	13	debit_note LT-000003	\N
47	2026-12-18	ro-traction	seller	a0	2019-03	traction_current	RON	receivables	accrued	-3467.50	14	credit_note RO-000003	\N
48	2026-12-18	ro-traction	seller	a0	2019-03	traction_current	RON	receivables	vat	-658.82	14	credit_note RO-000003	\N
49	2026-12-18	bg-energy	seller	a0	2019-04	briquettes	BGN	receivables	accrued	11.63	15	debit_note 0000000009	\N
50	2026-12-18	bg-energy	seller	a0	2019-04	briquettes	BGN	receivables	vat	2.33	15	debit_note 0000000009	\N
51	2026-12-18	bg-energy	seller	a0	2019-04	electricity	BGN	receivables	accrued	13.63	16	debit_note 0000000010	\N
52	2026-12-18	bg-energy	seller	a0	2019-04	electricity	BGN	receivables	vat	2.72	16	debit_note 0000000010	\N
53	2026-12-18	bg-energy	seller	a0	2019-04	heat	BGN	receivables	accrued	-229.50	17	credit_note 0000000011	\N
54	2026-12-18	bg-energy	seller	a0	2019-04	heat	BGN	receivables	vat	-45.90	17	credit_note 0000000011	\N
55	2026-12-18	bg-rail	seller	a0	2019-04	passage	BGN	receivables	accrued	767.98	18	debit_note 0000000012	\N
56	2026-12-18	bg-rail	seller	a0	2019-04	passage	BGN	receivables	vat	153.60	18	debit_note 0000000012	\N
57	2026-12-18	lt-gas	seller	a0	2019-04	gas_transmission	EUR	receivables	accrued	557.09	19	debit_note LT-000004	\N
58	2026-12-18	lt-gas	seller	a0	2019-04	gas_transmission	EUR	receivables	vat	116.99	19	debit_note LT-000004	\N
59	2026-12-18	ro-traction	seller	a0	2019-04	traction_current	RON	receivables	accrued	-204.50	20	credit_note RO-000004	\N
60	2026-12-18	ro-traction	seller	a0	2019-04	traction_current	RON	receivables	vat	-38.85	20	credit_note RO-000004	\N
\.


--
-- Data for Name: mentions; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.mentions (serial, payment) FROM stdin;
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_ledger	1
tollbook_ledger	2
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: payment_notes; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.payment_notes (payment, note) FROM stdin;
\.


--
-- Data for Name: payments; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.payments (id, booked_on, amount, currency, regime, seller, body) FROM stdin;
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.positions (log, topic, partition, next_offset) FROM stdin;
embedded	charges	0	34
embedded	documents	0	24
\.


--
-- Data for Name: reports; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.reports (request, regime, body) FROM stdin;
\.


--
-- Data for Name: reversals; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.reversals (reversal, payment) FROM stdin;
\.


--
-- Data for Name: statements; Type: TABLE DATA; Schema: tollbook_ledger; Owner: -
--

COPY tollbook_ledger.statements (regime, period, account, subject, epoch, version, total, has_interim, summary, body) FROM stdin;
bg-energy	2019-03	a0	substation:block	0	3	276.74	f	\\x9384a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32b27072696365735f696e636c7564655f766174c3c281a46865617492a63237362e3734c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d656e65726779222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a2273756273746174696f6e3a626c6f636b222c2276657273696f6e223a332c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a2268656174222c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333438333934222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a223237322e3431222c22666f726d756c61223a22726f756e6428392e33343833393420c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30312d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039343937206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203134382e363036206b5768206c656176657320393334382e333934206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393334382e333934206b576820c397203136352e3920c3b7203136352e39206dc2b3203d20393334382e333934206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e313438363036222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a22342e3333222c22666f726d756c61223a22726f756e6428302e31343836303620c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20322e323138206dc2b320c397203637206b5768203d203134382e363036206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226475655f64617465223a22323031392d30342d3330222c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30352d313520286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031352e30352e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d7d5d7d7d
bg-energy	2019-04	a0	substation:block	0	3	279.72	f	\\x9384a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32b27072696365735f696e636c7564655f766174c3c281a46865617492a63237392e3732c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d656e65726779222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a2273756273746174696f6e3a626c6f636b222c2276657273696f6e223a332c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a2268656174222c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333636373131222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a223237322e3935222c22666f726d756c61223a22726f756e6428392e33363637313120c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30312d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039353939206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203233322e323839206b5768206c656176657320393336362e373131206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393336362e373131206b576820c397203135392e3420c3b7203135392e34206dc2b3203d20393336362e373131206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e323332323839222c22756e6974223a224d5768222c22756e69745f7072696365223a2232392e3134222c22616d6f756e74223a22362e3737222c22666f726d756c61223a22726f756e6428302e32333232383920c3972032392e313429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20332e343637206dc2b320c397203637206b5768203d203233322e323839206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226475655f64617465223a22323031392d30352d3330222c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30362d313420286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031342e30362e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d7d5d7d7d
bg-energy	2019-04	a0	account:a0	0	3	295.88	f	\\x9384a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32b27072696365735f696e636c7564655f766174c3c282ab656c65637472696369747992a63238362e3331c0aa6272697175657474657392a4392e3537c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d656e65726779222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a332c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a22656c656374726963697479222c227469746c65223a7b22656e223a22456c656374726963697479222c226c6f63616c223a22d095d0bbd0b5d0bad182d180d0b8d187d0b5d181d0bad0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a22646179222c226b6579223a226461792f323031392d30312d3031222c226465736372697074696f6e223a2244617920656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d094d0bdd0b5d0b2d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a223239302e373636222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e393234222c22616d6f756e74223a223236382e3637222c22666f726d756c61223a22726f756e64283239302e37363620c39720302e39323429222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30312d3031222c227374657073223a5b223239302e373636206b5768206d6574657265642c20646179207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c22646179222c22323031392d30312d3031222c226d65746572225d5d7d2c7b22636f6465223a226e69676874222c226b6579223a226e696768742f323031392d30312d3031222c226465736372697074696f6e223a224e6967687420656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d09dd0bed189d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a2235322e343837222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e333336222c22616d6f756e74223a2231372e3634222c22666f726d756c61223a22726f756e642835322e34383720c39720302e33333629222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2235322e343837206b5768206d6574657265642c206e69676874207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c226e69676874222c22323031392d30312d3031222c226d65746572225d5d7d5d7d2c7b226b696e64223a2262726971756574746573222c227469746c65223a7b22656e223a2242726971756574746573222c226c6f63616c223a22d091d180d0b8d0bad0b5d182d0b8227d2c226c696e6573223a5b7b22636f6465223a2262726971756574746573222c226b6579223a22627269717565747465732f323031392d30312d3031222c226465736372697074696f6e223a2242726971756574746573222c226c6f63616c5f6465736372697074696f6e223a22d091d180d0b8d0bad0b5d182d0b8222c227175616e74697479223a22302e333232222c22756e6974223a2274222c22756e69745f7072696365223a2232392e3732222c22616d6f756e74223a22392e3537222c22666f726d756c61223a22726f756e6428302e33323220c3972032392e373229222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203339222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22302e33323220746f6e6e657320736f6c64225d2c22736f7572636573223a5b5b2262726971756574746573222c22323031392d30312d3031225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a22456c656374726963697479206279207a6f6e65222c226c6162656c223a22446179222c2276616c7565223a223239302e373636222c22756e6974223a226b5768227d2c7b2267726f7570223a22456c656374726963697479206279207a6f6e65222c226c6162656c223a224e69676874222c2276616c7565223a2235322e343837222c22756e6974223a226b5768227d5d7d7d
ro-traction	2019-04	a0	account:a0	0	2	1400.37	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3524f4ea87661745f72617465a4302e3139c281b07472616374696f6e5f63757272656e7492a7313430302e3337c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a22726f2d7472616374696f6e222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a322c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22524f4e222c227661745f72617465223a22302e3139227d2c2263686172676573223a5b7b226b696e64223a227472616374696f6e5f63757272656e74222c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a223232352e3739222c22616d6f756e74223a223839372e3937222c22666f726d756c61223a22726f756e6428332e39373720c39720283231382e3435202b20302e3030202b20302e3030202b20302e3030202b20372e33342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2250757263686173653a20505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429222c22537570706c793a20505f46203d20372e33342c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203231382e3435202b20302e3030202b20302e3030202b20302e3030202b20372e3334203d203232352e3739206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22392e3531222c22616d6f756e74223a2233372e3832222c22666f726d756c61223a22726f756e6428332e39373720c39720392e353129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3734222c22616d6f756e74223a2237342e3533222c22666f726d756c61223a22726f756e6428332e39373720c3972031382e373429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30312d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22352e3632222c22616d6f756e74223a2232322e3335222c22666f726d756c61223a22726f756e6428332e39373720c39720352e363229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30312d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231332e3631222c22616d6f756e74223a2235342e3133222c22666f726d756c61223a22726f756e6428332e39373720c3972031332e363129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231312e3333222c22616d6f756e74223a2234352e3036222c22666f726d756c61223a22726f756e6428332e39373720c3972031312e333329222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30312d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2235342e39333633393732222c22616d6f756e74223a223231382e3438222c22666f726d756c61223a22726f756e6428332e39373720c39720302e34353320c397203132312e3237323429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031222c22546865206d6f6e746827732071756f746120697320302e343533206365727469666963617465732061204d57682028746172696666206f6620323031392d30312d303129222c224120636572746966696361746520636f737473203132312e32373234206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30312d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3538222c22616d6f756e74223a2235302e3033222c22666f726d756c61223a22726f756e6428332e39373720c3972031322e353829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d5d2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203232352e3739206c65692f4d57682c206d616465207570206f663a207075726368617365203231382e34353b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30303b20737570706c7920372e3334222c226c6f63616c223a22507265c89b206465206c697672617265203232352c3739206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203231382c34353b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30303b206675726e697a61726520372c3334227d5d7d5d2c2266696775726573223a5b7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2250757263686173652028505f4129222c2276616c7565223a223231382e3435222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2242616c616e63696e672028505f4529222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a224d61726b6574732028505f5029222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22526561637469766520656e657267792028505f5229222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22537570706c792028505f4629222c2276616c7565223a22372e3334222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f46203d20372e33342c2074686520737570706c79206665652028312e6529227d5d7d7d
ro-traction	2019-03	a0	account:a0	0	2	44949.17	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3524f4ea87661745f72617465a4302e3139c281b07472616374696f6e5f63757272656e7492a834343934392e3137c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a22726f2d7472616374696f6e222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a322c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22524f4e222c227661745f72617465223a22302e3139227d2c2263686172676573223a5b7b226b696e64223a227472616374696f6e5f63757272656e74222c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a223534302e3136222c22616d6f756e74223a2233363432392e3437222c22666f726d756c61223a22726f756e642836372e34343220c39720283533322e3736202b20302e3030202b20302e3030202b20302e3036202b20372e33342929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2250757263686173653a20505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429222c22537570706c793a20505f46203d20372e33342c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203533322e3736202b20302e3030202b20302e3030202b20302e3036202b20372e3334203d203534302e3136206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22392e3531222c22616d6f756e74223a223634312e3337222c22666f726d756c61223a22726f756e642836372e34343220c39720392e353129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3734222c22616d6f756e74223a22313236332e3836222c22666f726d756c61223a22726f756e642836372e34343220c3972031382e373429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30312d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22352e3632222c22616d6f756e74223a223337392e3032222c22666f726d756c61223a22726f756e642836372e34343220c39720352e363229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30312d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231332e3631222c22616d6f756e74223a223931372e3839222c22666f726d756c61223a22726f756e642836372e34343220c3972031332e363129222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30312d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231312e3333222c22616d6f756e74223a223736342e3132222c22666f726d756c61223a22726f756e642836372e34343220c3972031312e333329222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30312d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2235342e39333633393732222c22616d6f756e74223a22333730352e3032222c22666f726d756c61223a22726f756e642836372e34343220c39720302e34353320c397203132312e3237323429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031222c22546865206d6f6e746827732071756f746120697320302e343533206365727469666963617465732061204d57682028746172696666206f6620323031392d30312d303129222c224120636572746966696361746520636f737473203132312e32373234206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30312d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30312e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3538222c22616d6f756e74223a223834382e3432222c22666f726d756c61223a22726f756e642836372e34343220c3972031322e353829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30312d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30312d3031225d5d7d5d2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203534302e3136206c65692f4d57682c206d616465207570206f663a207075726368617365203533322e37363b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30363b20737570706c7920372e3334222c226c6f63616c223a22507265c89b206465206c697672617265203534302c3136206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203533322c37363b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30363b206675726e697a61726520372c3334227d5d7d5d2c2266696775726573223a5b7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2250757263686173652028505f4129222c2276616c7565223a223533322e3736222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2242616c616e63696e672028505f4529222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a224d61726b6574732028505f5029222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22526561637469766520656e657267792028505f5229222c2276616c7565223a22302e3036222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22537570706c792028505f4629222c2276616c7565223a22372e3334222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f46203d20372e33342c2074686520737570706c79206665652028312e6529227d5d7d7d
bg-rail	2019-04	a0	account:a0	0	4	491.80	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32c281a77061737361676592a63439312e3830c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d7261696c222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a342c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32227d2c2263686172676573223a5b7b226b696e64223a2270617373616765222c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f342f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020342c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020342c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223335342e393634222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e333835343834222c22616d6f756e74223a223439312e3830222c22666f726d756c61223a22726f756e64283335342e39363420c39720302e38373820c39720312e35373829222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20302e3837383b206d6f64756c6174696f6e3a20312e353738225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2234222c2241225d5d7d5d7d5d7d7d
bg-rail	2019-03	a0	account:a0	0	4	450.12	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32c281a77061737361676592a63435302e3132c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d7261696c222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a342c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32227d2c2263686172676573223a5b7b226b696e64223a2270617373616765222c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f322f42222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020322c206c696e652067726f75702042222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020322c20d183d187d0b0d181d182d18ad186d0b82042222c227175616e74697479223a2236332e343832222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e303530323236222c22616d6f756e74223a2236362e3637222c22666f726d756c61223a22726f756e642836332e34383220c39720312e33343320c39720302e37383229222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020423a20312e3334333b206d6f64756c6174696f6e3a20302e373832225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2232222c2242225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30312d30312f70617373656e6765722f6e6f6e652f352f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020352c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020352c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223232312e343131222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22312e373331383535222c22616d6f756e74223a223338332e3435222c22666f726d756c61223a22726f756e64283232312e34313120c39720302e38373820c39720312e35373820c39720312e323529222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e412c205649222c22746172696666223a22323031392d30312d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20302e3837383b206d6f64756c6174696f6e3a20312e353738222c2248656176696572207468616e20746865206c617374207765696768742067726f75703a20c39720312e3235225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30312d3031222c2270617373656e676572222c226e6f6e65222c2235222c2241225d5d7d5d7d5d7d7d
lt-gas	2019-03	a0	account:a0	8	11	29.97	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3455552a87661745f72617465a4302e3231c281b06761735f7472616e736d697373696f6e92a532392e3937c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a226c742d676173222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a31312c2265706f6368223a382c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22455552222c227661745f72617465223a22302e3231227d2c2263686172676573223a5b7b226b696e64223a226761735f7472616e736d697373696f6e222c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30332d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30332d3031222c227175616e74697479223a2231352e333638222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3935222c22616d6f756e74223a2232392e3937222c22666f726d756c61223a22726f756e642831352e33363820c39720312e393529222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2231352e333638204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30332d313520746f20323031392d30332d3135225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a225065616b206461696c7920666c6f7720616761696e737420626f6f6b6564206361706163697479222c226c6162656c223a226b69656d656e61692d65786974222c2276616c7565223a2231352e333638222c22756e6974223a224d57682f646179222c226c696d6974223a2230222c226c696d69745f6c6162656c223a22626f6f6b6564222c226e6f7465223a227065616b206f6e20323031392d30332d3135227d5d7d7d
lt-gas	2019-04	a0	account:a0	9	11	1597.54	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3455552a87661745f72617465a4302e3231c281b06761735f7472616e736d697373696f6e92a7313539372e3534c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a226c742d676173222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a31312c2265706f6368223a392c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22455552222c227661745f72617465223a22302e3231227d2c2263686172676573223a5b7b226b696e64223a226761735f7472616e736d697373696f6e222c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30332d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30332d3031222c227175616e74697479223a223831392e3235222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3935222c22616d6f756e74223a22313539372e3534222c22666f726d756c61223a22726f756e64283831392e323520c39720312e393529222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30332d3031222c227374657073223a5b223831392e3235204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30342d313120746f20323031392d30342d3330225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a225065616b206461696c7920666c6f7720616761696e737420626f6f6b6564206361706163697479222c226c6162656c223a226b69656d656e61692d65786974222c2276616c7565223a223734362e323537222c22756e6974223a224d57682f646179222c226c696d6974223a2230222c226c696d69745f6c6162656c223a22626f6f6b6564222c226e6f7465223a227065616b206f6e20323031392d30342d3330227d5d7d7d
lt-gas	2019-04	a0	account:a0	0	6	1040.45	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3455552a87661745f72617465a4302e3231c281b06761735f7472616e736d697373696f6e92a7313034302e3435c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a226c742d676173222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a362c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22455552222c227661745f72617465223a22302e3231227d2c2263686172676573223a5b7b226b696e64223a226761735f7472616e736d697373696f6e222c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30312d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30312d3031222c227175616e74697479223a223831392e3235222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3237222c22616d6f756e74223a22313034302e3435222c22666f726d756c61223a22726f756e64283831392e323520c39720312e323729222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30312d3031222c227374657073223a5b223831392e3235204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30342d313120746f20323031392d30342d3330225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a225065616b206461696c7920666c6f7720616761696e737420626f6f6b6564206361706163697479222c226c6162656c223a226b69656d656e61692d65786974222c2276616c7565223a223734362e323537222c22756e6974223a224d57682f646179222c226c696d6974223a2230222c226c696d69745f6c6162656c223a22626f6f6b6564222c226e6f7465223a227065616b206f6e20323031392d30342d3330227d5d7d7d
lt-gas	2019-03	a0	account:a0	0	6	19.52	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3455552a87661745f72617465a4302e3231c281b06761735f7472616e736d697373696f6e92a531392e3532c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a226c742d676173222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a362c2265706f6368223a302c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22455552222c227661745f72617465223a22302e3231227d2c2263686172676573223a5b7b226b696e64223a226761735f7472616e736d697373696f6e222c227469746c65223a7b22656e223a224e61747572616c20676173207472616e736d697373696f6e222c226c6f63616c223a2247616d74696e69c5b32064756ac5b320706572646176696d6f207061736c6175676f73227d2c226c696e6573223a5b7b22636f6465223a227175616e74697479222c226b6579223a227175616e746974792f323031392d30312d30312f6b69656d656e61692d65786974222c226465736372697074696f6e223a22476173207472616e736d69747465642c206b69656d656e61692d657869742c2070726963652066726f6d20323031392d30312d3031222c226c6f63616c5f6465736372697074696f6e223a2250657264756f7461732064756ac5b3206b69656b69732c206b69656d656e61692d657869742c206b61696e61206e756f20323031392d30312d3031222c227175616e74697479223a2231352e333638222c22756e6974223a224d5768222c22756e69745f7072696365223a22312e3237222c22616d6f756e74223a2231392e3532222c22666f726d756c61223a22726f756e642831352e33363820c39720312e323729222c22636c61757365223a225472616e736d697373696f6e205072696365204d6574686f646f6c6f677920c2a736302c203732222c22746172696666223a22323031392d30312d3031222c227374657073223a5b2231352e333638204d5768206c656674207468652073797374656d206174206b69656d656e61692d65786974206f6e207468652067617320646179732066726f6d20323031392d30332d313520746f20323031392d30332d3135225d2c22736f7572636573223a5b5b22666c6f77222c226b69656d656e61692d65786974225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a225065616b206461696c7920666c6f7720616761696e737420626f6f6b6564206361706163697479222c226c6162656c223a226b69656d656e61692d65786974222c2276616c7565223a2231352e333638222c22756e6974223a224d57682f646179222c226c696d6974223a2230222c226c696d69745f6c6162656c223a22626f6f6b6564222c226e6f7465223a227065616b206f6e20323031392d30332d3135227d5d7d7d
bg-rail	2019-03	a0	account:a0	6	11	1204.79	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32c281a77061737361676592a7313230342e3739c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d7261696c222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a31312c2265706f6368223a362c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32227d2c2263686172676573223a5b7b226b696e64223a2270617373616765222c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f322f42222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020322c206c696e652067726f75702042222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020322c20d183d187d0b0d181d182d18ad186d0b82042222c227175616e74697479223a2236332e343832222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22332e353035353534222c22616d6f756e74223a223232322e3534222c22666f726d756c61223a22726f756e642836332e34383220c39720322e37363920c39720312e32363629222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020423a20322e3736393b206d6f64756c6174696f6e3a20312e323636225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2232222c2242225d5d7d2c7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f352f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020352c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020352c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223232312e343131222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22342e34333633222c22616d6f756e74223a223938322e3235222c22666f726d756c61223a22726f756e64283232312e34313120c39720322e30333520c39720312e37343420c39720312e323529222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e412c205649222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20322e3033353b206d6f64756c6174696f6e3a20312e373434222c2248656176696572207468616e20746865206c617374207765696768742067726f75703a20c39720312e3235225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2235222c2241225d5d7d5d7d5d7d7d
bg-rail	2019-04	a0	account:a0	8	11	1259.78	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32c281a77061737361676592a7313235392e3738c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d7261696c222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a31312c2265706f6368223a382c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32227d2c2263686172676573223a5b7b226b696e64223a2270617373616765222c227469746c65223a7b22656e223a225061737361676520636861726765222c226c6f63616c223a22d098d0bdd184d180d0b0d181d182d180d183d0bad182d183d180d0bdd0b020d182d0b0d0bad181d0b020d0b7d0b020d0bfd180d0b5d0bcd0b8d0bdd0b0d0b2d0b0d0bdd0b5227d2c226c696e6573223a5b7b22636f6465223a2270617373616765222c226b6579223a22706173736167652f323031392d30332d30312f70617373656e6765722f6e6f6e652f342f41222c226465736372697074696f6e223a2250617373656e67657220747261696e732c207765696768742067726f757020342c206c696e652067726f75702041222c226c6f63616c5f6465736372697074696f6e223a22d09fd18ad182d0bdd0b8d187d0b5d181d0bad0b820d0b2d0bbd0b0d0bad0bed0b2d0b52c20d182d0b5d0b3d0bbd0bed0b2d0b020d0b3d180d183d0bfd0b020342c20d183d187d0b0d181d182d18ad186d0b82041222c227175616e74697479223a223335342e393634222c22756e6974223a22747261696e2d6b6d222c22756e69745f7072696365223a22332e3534393034222c22616d6f756e74223a22313235392e3738222c22666f726d756c61223a22726f756e64283335342e39363420c39720322e30333520c39720312e37343429222c22636c61757365223a224368617267696e67204d6574686f646f6c6f6779204949492e41222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22426173652072617465206f66206c696e652067726f757020413a20322e3033353b206d6f64756c6174696f6e3a20312e373434225d2c22736f7572636573223a5b5b2270617373616765222c22323031392d30332d3031222c2270617373656e676572222c226e6f6e65222c2234222c2241225d5d7d5d7d5d7d7d
ro-traction	2019-03	a0	account:a0	4	8	41481.67	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3524f4ea87661745f72617465a4302e3139c281b07472616374696f6e5f63757272656e7492a834313438312e3637c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a22726f2d7472616374696f6e222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a382c2265706f6368223a342c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22524f4e222c227661745f72617465223a22302e3139227d2c2263686172676573223a5b7b226b696e64223a227472616374696f6e5f63757272656e74222c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a223534322e3932222c22616d6f756e74223a2233363631352e3631222c22666f726d756c61223a22726f756e642836372e34343220c39720283533322e3736202b20302e3030202b20302e3030202b20302e3036202b2031302e31302929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2250757263686173653a20505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429222c22537570706c793a20505f46203d2031302e31302c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203533322e3736202b20302e3030202b20302e3030202b20302e3036202b2031302e3130203d203534322e3932206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3033222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3639222c22616d6f756e74223a2234362e3533222c22666f726d756c61223a22726f756e642836372e34343220c39720302e363929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3430222c22616d6f756e74223a22313234302e3933222c22666f726d756c61223a22726f756e642836372e34343220c3972031382e3429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30332d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231372e3232222c22616d6f756e74223a22313136312e3335222c22666f726d756c61223a22726f756e642836372e34343220c3972031372e323229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30332d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3039222c22616d6f756e74223a223534352e3631222c22666f726d756c61223a22726f756e642836372e34343220c39720382e303929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3937222c22616d6f756e74223a223630342e3935222c22666f726d756c61223a22726f756e642836372e34343220c39720382e393729222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30332d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a22362e323331383937222c22616d6f756e74223a223432302e3239222c22666f726d756c61223a22726f756e642836372e34343220c39720302e33313520c3972031392e3738333829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031222c22546865206d6f6e746827732071756f746120697320302e333135206365727469666963617465732061204d57682028746172696666206f6620323031392d30332d303129222c224120636572746966696361746520636f7374732031392e37383338206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30332d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a2236372e343432222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3535222c22616d6f756e74223a223834362e3430222c22666f726d756c61223a22726f756e642836372e34343220c3972031322e353529222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2236372e343432204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d5d2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203534322e3932206c65692f4d57682c206d616465207570206f663a207075726368617365203533322e37363b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30363b20737570706c792031302e3130222c226c6f63616c223a22507265c89b206465206c697672617265203534322c3932206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203533322c37363b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30363b206675726e697a6172652031302c3130227d5d7d5d2c2266696775726573223a5b7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2250757263686173652028505f4129222c2276616c7565223a223533322e3736222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f41203d203133353635362e3638206c6569207061696420c3b7203235342e363332204d576820626f75676874203d203533322e37362028312e6129227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2242616c616e63696e672028505f4529222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a224d61726b6574732028505f5029222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22526561637469766520656e657267792028505f5229222c2276616c7565223a22302e3036222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f52203d203635382e3430206c6569206f6620726561637469766520636f73747320c3b72031313133312e363735204d576820696e20616c6c207a6f6e6573203d20302e30362028312e6429227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22537570706c792028505f4629222c2276616c7565223a2231302e3130222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f46203d2031302e31302c2074686520737570706c79206665652028312e6529227d5d7d7d
ro-traction	2019-04	a0	account:a0	6	8	1195.87	f	\\x9383a673656c6c6572a673656c6c6572a863757272656e6379a3524f4ea87661745f72617465a4302e3139c281b07472616374696f6e5f63757272656e7492a7313139352e3837c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a22726f2d7472616374696f6e222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a382c2265706f6368223a362c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a22524f4e222c227661745f72617465223a22302e3139227d2c2263686172676573223a5b7b226b696e64223a227472616374696f6e5f63757272656e74222c227469746c65223a7b22656e223a225472616374696f6e2063757272656e74222c226c6f63616c223a22437572656e742070656e7472752074726163c89b69756e65227d2c226c696e6573223a5b7b22636f6465223a22656e65726779222c226b6579223a22656e65726779222c226465736372697074696f6e223a22456c656374726963697479206174207468652064656c6976657279207072696365222c226c6f63616c5f6465736372697074696f6e223a22456e657267696520656c656374726963c483206c6120707265c89b756c206465206c697672617265222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a223232382e3535222c22616d6f756e74223a223930382e3934222c22666f726d756c61223a22726f756e6428332e39373720c39720283231382e3435202b20302e3030202b20302e3030202b20302e3030202b2031302e31302929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f67792031222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2250757263686173653a20505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129222c2242616c616e63696e673a20505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229222c224d61726b6574733a20505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329222c22526561637469766520656e657267793a20505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429222c22537570706c793a20505f46203d2031302e31302c2074686520737570706c79206665652028312e6529222c2244656c69766572792070726963653a20505f4c203d203231382e3435202b20302e3030202b20302e3030202b20302e3030202b2031302e3130203d203232382e3535206c65692f4d5768225d2c22736f7572636573223a5b5b22656e65726779225d5d2c22626f72726f776564223a5b7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227075726368617365225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c2262616c616e63696e67225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b227a6f6e65225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c226d61726b6574225d7d2c7b227375626a656374223a22706f6f6c3a6d6f6e7468222c22706572696f64223a22323031392d3034222c226b6579223a5b22636f7374222c227265616374697665225d7d5d7d2c7b22636f6465223a22677269645f696e6a656374696f6e222c226b6579223a22677269645f696e6a656374696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22496e6a656374696f6e20696e746f20746865207472616e736d697373696f6e20677269642c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22546172696620646520696e74726f64756365726520c3ae6e207265c89b65617561206465207472616e73706f72742c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3639222c22616d6f756e74223a22322e3734222c22666f726d756c61223a22726f756e6428332e39373720c39720302e363929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e61222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22646973747269627574696f6e222c226b6579223a22646973747269627574696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22446973747269627574696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465206469737472696275c89b69652c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231382e3430222c22616d6f756e74223a2237332e3138222c22666f726d756c61223a22726f756e6428332e39373720c3972031382e3429222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e62222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a227472616e736d697373696f6e222c226b6579223a227472616e736d697373696f6e2f323031392d30332d3031222c226465736372697074696f6e223a225472616e736d697373696f6e20287769746864726177616c292c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a225461726966206465207472616e73706f72742028657874726167657265292c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231372e3232222c22616d6f756e74223a2236382e3438222c22666f726d756c61223a22726f756e6428332e39373720c3972031372e323229222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e63222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a2273797374656d5f7365727669636573222c226b6579223a2273797374656d5f73657276696365732f323031392d30332d3031222c226465736372697074696f6e223a2253797374656d2073657276696365732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a2254617269662070656e7472752073657276696369692064652073697374656d2c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3039222c22616d6f756e74223a2233322e3137222c22666f726d756c61223a22726f756e6428332e39373720c39720382e303929222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e64222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22636f67656e65726174696f6e222c226b6579223a22636f67656e65726174696f6e2f323031392d30332d3031222c226465736372697074696f6e223a22486967682d656666696369656e637920636f67656e65726174696f6e2c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22436f6e7472696275c89b6965206c6120636f67656e65726172656120646520c3ae6e616c74c483206566696369656ec89bc4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22382e3937222c22616d6f756e74223a2233352e3637222c22666f726d756c61223a22726f756e6428332e39373720c39720382e393729222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e65222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22677265656e5f636572746966696361746573222c226b6579223a22677265656e5f6365727469666963617465732f323031392d30332d3031222c226465736372697074696f6e223a22477265656e206365727469666963617465732c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a224365727469666963617465207665727a692c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a22362e323331383937222c22616d6f756e74223a2232342e3738222c22666f726d756c61223a22726f756e6428332e39373720c39720302e33313520c3972031392e3738333829222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e66222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031222c22546865206d6f6e746827732071756f746120697320302e333135206365727469666963617465732061204d57682028746172696666206f6620323031392d30332d303129222c224120636572746966696361746520636f7374732031392e37383338206c65693b20746865207261746520706572204d5768206973206e6f7420726f756e646564225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d2c7b22636f6465223a22657863697365222c226b6579223a226578636973652f323031392d30332d3031222c226465736372697074696f6e223a224578636973652064757479206f6e20656c6563747269636974792c20726174652066726f6d20323031392d30332d3031222c226c6f63616c5f6465736372697074696f6e223a22416363697ac483206c6120656e657267696120656c656374726963c4832c20c3ae6e207669676f6172652064696e2030312e30332e32303139222c227175616e74697479223a22332e393737222c22756e6974223a224d5768222c22756e69745f7072696365223a2231322e3535222c22616d6f756e74223a2234392e3931222c22666f726d756c61223a22726f756e6428332e39373720c3972031322e353529222c22636c61757365223a225472616374696f6e2043757272656e74204d6574686f646f6c6f677920322e67222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22332e393737204d57682077657265206d657465726564206f6e207468652064617973206f662074686520746172696666206f6620323031392d30332d3031225d2c22736f7572636573223a5b5b22656e65726779222c22323031392d30332d3031225d5d7d5d2c2272656d61726b73223a5b7b22656e223a2244656c6976657279207072696365203232382e3535206c65692f4d57682c206d616465207570206f663a207075726368617365203231382e34353b2062616c616e63696e6720302e30303b206d61726b65747320302e30303b20726561637469766520656e6572677920302e30303b20737570706c792031302e3130222c226c6f63616c223a22507265c89b206465206c697672617265203232382c3535206c65692f4d57682c20636f6d7075732064696e3a20616368697a69c89b6965203231382c34353b20656368696c69627261726520302c30303b20706965c89b6520302c30303b20656e65726769652072656163746976c48320302c30303b206675726e697a6172652031302c3130227d5d7d5d2c2266696775726573223a5b7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2250757263686173652028505f4129222c2276616c7565223a223231382e3435222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f41203d203132353732392e3538206c6569207061696420c3b7203537352e353538204d576820626f75676874203d203231382e34352028312e6129227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a2242616c616e63696e672028505f4529222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f45203d20302e3030206c6569206f662062616c616e63696e6720636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6229227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a224d61726b6574732028505f5029222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f50203d20302e3030206c6569206f66206d61726b657420636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6329227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22526561637469766520656e657267792028505f5229222c2276616c7565223a22302e3030222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f52203d20302e3030206c6569206f6620726561637469766520636f73747320c3b72031303535312e313533204d576820696e20616c6c207a6f6e6573203d20302e30302028312e6429227d2c7b2267726f7570223a224275696c642d7570206f66207468652064656c6976657279207072696365222c226c6162656c223a22537570706c792028505f4629222c2276616c7565223a2231302e3130222c22756e6974223a22524f4e2f4d5768222c226e6f7465223a22505f46203d2031302e31302c2074686520737570706c79206665652028312e6529227d5d7d7d
bg-energy	2019-03	a0	substation:block	5	9	4.28	f	\\x9384a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32b27072696365735f696e636c7564655f766174c3c281a46865617492a4342e3238c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d656e65726779222c22706572696f64223a22323031392d3033222c226163636f756e74223a226130222c227375626a656374223a2273756273746174696f6e3a626c6f636b222c2276657273696f6e223a392c2265706f6368223a352c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a2268656174222c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333438333934222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22342e3231222c22666f726d756c61223a22726f756e6428392e33343833393420c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30332d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039343937206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203134382e363036206b5768206c656176657320393334382e333934206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393334382e333934206b576820c397203136352e3920c3b7203136352e39206dc2b3203d20393334382e333934206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e313438363036222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22302e3037222c22666f726d756c61223a22726f756e6428302e31343836303620c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20322e323138206dc2b320c397203637206b5768203d203134382e363036206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226475655f64617465223a22323031392d30342d3330222c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30352d313520286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031352e30352e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d7d5d7d7d
bg-energy	2019-04	a0	account:a0	7	9	326.19	f	\\x9384a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32b27072696365735f696e636c7564655f766174c3c282ab656c65637472696369747992a63330322e3636c0aa6272697175657474657392a532332e3533c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d656e65726779222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a226163636f756e743a6130222c2276657273696f6e223a392c2265706f6368223a372c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a22656c656374726963697479222c227469746c65223a7b22656e223a22456c656374726963697479222c226c6f63616c223a22d095d0bbd0b5d0bad182d180d0b8d187d0b5d181d0bad0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a22646179222c226b6579223a226461792f323031392d30332d3031222c226465736372697074696f6e223a2244617920656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d094d0bdd0b5d0b2d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a223239302e373636222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e383831222c22616d6f756e74223a223235362e3136222c22666f726d756c61223a22726f756e64283239302e37363620c39720302e38383129222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30332d3031222c227374657073223a5b223239302e373636206b5768206d6574657265642c20646179207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c22646179222c22323031392d30332d3031222c226d65746572225d5d7d2c7b22636f6465223a226e69676874222c226b6579223a226e696768742f323031392d30332d3031222c226465736372697074696f6e223a224e6967687420656e65726779222c226c6f63616c5f6465736372697074696f6e223a22d09dd0bed189d0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f222c227175616e74697479223a2235322e343837222c22756e6974223a226b5768222c22756e69745f7072696365223a22302e383836222c22616d6f756e74223a2234362e3530222c22666f726d756c61223a22726f756e642835322e34383720c39720302e38383629222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e20342831292c2035222c22746172696666223a22323031392d30332d3031222c227374657073223a5b2235322e343837206b5768206d6574657265642c206e69676874207a6f6e65225d2c22736f7572636573223a5b5b226b7768222c226e69676874222c22323031392d30332d3031222c226d65746572225d5d7d5d7d2c7b226b696e64223a2262726971756574746573222c227469746c65223a7b22656e223a2242726971756574746573222c226c6f63616c223a22d091d180d0b8d0bad0b5d182d0b8227d2c226c696e6573223a5b7b22636f6465223a2262726971756574746573222c226b6579223a22627269717565747465732f323031392d30332d3031222c226465736372697074696f6e223a2242726971756574746573222c226c6f63616c5f6465736372697074696f6e223a22d091d180d0b8d0bad0b5d182d0b8222c227175616e74697479223a22302e333232222c22756e6974223a2274222c22756e69745f7072696365223a2237332e3038222c22616d6f756e74223a2232332e3533222c22666f726d756c61223a22726f756e6428302e33323220c3972037332e303829222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203339222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22302e33323220746f6e6e657320736f6c64225d2c22736f7572636573223a5b5b2262726971756574746573222c22323031392d30332d3031225d5d7d5d7d5d2c2266696775726573223a5b7b2267726f7570223a22456c656374726963697479206279207a6f6e65222c226c6162656c223a22446179222c2276616c7565223a223239302e373636222c22756e6974223a226b5768227d2c7b2267726f7570223a22456c656374726963697479206279207a6f6e65222c226c6162656c223a224e69676874222c2276616c7565223a2235322e343837222c22756e6974223a226b5768227d5d7d7d
bg-energy	2019-04	a0	substation:block	7	9	4.32	f	\\x9384a673656c6c6572a673656c6c6572a863757272656e6379a342474ea87661745f72617465a3302e32b27072696365735f696e636c7564655f766174c3c281a46865617492a4342e3332c0	\\x7b2274797065223a22746f6c6c626f6f6b2e73746174656d656e74222c22726567696d65223a2262672d656e65726779222c22706572696f64223a22323031392d3034222c226163636f756e74223a226130222c227375626a656374223a2273756273746174696f6e3a626c6f636b222c2276657273696f6e223a392c2265706f6368223a372c227261746564223a7b2262696c6c696e67223a7b2273656c6c6572223a2273656c6c6572222c2263757272656e6379223a2242474e222c227661745f72617465223a22302e32222c227072696365735f696e636c7564655f766174223a747275657d2c2263686172676573223a5b7b226b696e64223a2268656174222c227469746c65223a7b22656e223a2248656174222c226c6f63616c223a22d0a2d0bed0bfd0bbd0b8d0bdd0bdd0b020d0b5d0bdd0b5d180d0b3d0b8d18f227d2c226c696e6573223a5b7b22636f6465223a2268656174696e67222c226b6579223a2273756273746174696f6e3a626c6f636b2f68656174696e67222c226465736372697074696f6e223a2248656174696e672c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d09ed182d0bed0bfd0bbd0b5d0bdd0b8d0b52c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22392e333636373131222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22342e3232222c22666f726d756c61223a22726f756e6428392e33363637313120c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e203330222c22746172696666223a22323031392d30332d3031222c227374657073223a5b225468652073756273746174696f6e2773206d6574657220636f756e7465642039353939206b5768222c224c65737320746865206275696c64696e67277320686f74207761746572206f66203233322e323839206b5768206c656176657320393336362e373131206b5768206f662068656174696e67222c22546865206477656c6c696e67277320706172743a20393336362e373131206b576820c397203135392e3420c3b7203135392e34206dc2b3203d20393336362e373131206b57682c20746f20302e303031206279206c6172676573742072656d61696e646572225d2c22736f7572636573223a5b5b2272656164696e67225d2c5b22756e6d657465726564225d2c5b226661756c74225d2c5b226477656c6c696e67225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d2c7b22636f6465223a22686f745f7761746572222c226b6579223a2273756273746174696f6e3a626c6f636b2f686f745f7761746572222c226465736372697074696f6e223a22486f742077617465722c2073756273746174696f6e20626c6f636b222c226c6f63616c5f6465736372697074696f6e223a22d093d0bed180d0b5d189d0b020d0b2d0bed0b4d0b02c20d0b0d0b1d0bed0bdd0b0d182d0bdd0b020d181d182d0b0d0bdd186d0b8d18f20626c6f636b222c227175616e74697479223a22302e323332323839222c22756e6974223a224d5768222c22756e69745f7072696365223a22302e3435222c22616d6f756e74223a22302e3130222c22666f726d756c61223a22726f756e6428302e32333232383920c39720302e343529222c22636c61757365223a224f7264696e616e636520746f20446563726565203235392f31393939206172742e2033302833292c2033312c203334222c22746172696666223a22323031392d30332d3031222c227374657073223a5b22486f7420776174657220627920746865206e6f726d3a20332e343637206dc2b320c397203637206b5768203d203233322e323839206b5768225d2c22736f7572636573223a5b5b226477656c6c696e67222c226130225d5d2c227375626a656374223a2273756273746174696f6e3a626c6f636b227d5d2c226475655f64617465223a22323031392d30352d3330222c2272656d61726b73223a5b7b22656e223a22596f75206d6179206f626a65637420746f2074686520616d6f756e7420756e74696c20323031392d30362d313420286172742e203332283229292e222c226c6f63616c223a22d092d18ad0b7d180d0b0d0b6d0b5d0bdd0b8d18f20d0b7d0b020d181d182d0bed0b9d0bdd0bed181d182d182d0b020d181d0b520d0bfd180d0b8d0b5d0bcd0b0d18220d0b4d0be2031342e30362e3230313920d0b32e2028d187d0bb2e2033322c20d0b0d0bb2e2032292e227d5d7d5d7d7d
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_log; Owner: -
--

COPY tollbook_log.migrations (package, number) FROM stdin;
tollbook_runtime.logs	1
\.


--
-- Data for Name: segments; Type: TABLE DATA; Schema: tollbook_log; Owner: -
--

COPY tollbook_log.segments (topic, next_offset, parcel) FROM stdin;
\.


--
-- Data for Name: subscribers; Type: TABLE DATA; Schema: tollbook_log; Owner: -
--

COPY tollbook_log.subscribers (topic, name, next_offset) FROM stdin;
dead-letters	console	0
requests	bg-energy	0
requests	bg-rail	0
requests	invoicing	0
requests	ledger	0
requests	lt-gas	0
requests	ro-traction	0
charges	console	34
postings	console	20
seals	invoicing	20
documents	console	24
documents	ledger	24
outcomes	gateway	4
notices	console	12
setup	console	5
setup	invoicing	5
setup	bg-rail	5
setup	lt-gas	5
setup	bg-energy	5
setup	ro-traction	5
bg-rail.events	bg-rail	7
ro-traction.events	ro-traction	13
lt-gas.events	lt-gas	7
bg-energy.events	bg-energy	11
charges	ledger	34
\.


--
-- Data for Name: topics; Type: TABLE DATA; Schema: tollbook_log; Owner: -
--

COPY tollbook_log.topics (name, next_offset) FROM stdin;
notices	12
setup	5
bg-rail.events	7
ro-traction.events	13
bg-energy.events	11
lt-gas.events	7
postings	20
charges	34
seals	20
documents	24
outcomes	4
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.barriers (name, places) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/1	{1}
\.


--
-- Data for Name: cells; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.cells (period, subject, determinants, published, total, is_held, attention) FROM stdin;
2019-03	account:a0	\\x8193a4666c6f77ad6b69656d656e61692d65786974a23135a631352e333638	\\x81a26130c40cc83aa4b8392204512be88336	29.97	f	\\x5b5b5d2c5b226163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2031206f6620746865206761732064617973206f6620323031392d30332c20627920757020746f2031352e333638204d5768206f6e20323031392d30332d31353b206e6f206368617267652069732073657420666f722074686174225d5d
2019-04	account:a0	\\x8293a4666c6f77ad6b69656d656e61692d65786974a23131a637322e39393393a4666c6f77ad6b69656d656e61692d65786974a23330a73734362e323537	\\x81a26130c40cbb4e727299d6e0759f0cb284	1597.54	f	\\x5b5b5d2c5b226163636f756e7420613020666c6f7765642061626f76652069747320626f6f6b6564206361706163697479206174206b69656d656e61692d65786974206f6e2032206f6620746865206761732064617973206f6620323031392d30342c20627920757020746f203734362e323537204d5768206f6e20323031392d30342d33303b206e6f206368617267652069732073657420666f722074686174225d5d
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.counters (name, value) FROM stdin;
setup_sequence	5
rules_sequence	5
version	15
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.entries (subject, valid_from, sequence, version, body) FROM stdin;
seller:seller	1990-01-01	4	5	{"id":"seller","regime":"lt-gas","name":"lt-gas (sample)","vat_id":"LT990000012","address":{"street":"Pavyzdžio g. 1","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"},"iban":"LT121000011101001000","payment_days":30}
account:a0	1990-01-01	4	5	{"id":"a0","regime":"lt-gas","name":"a0 (sample)","vat_id":"LT990000119","address":{"street":"Pavyzdžio g. 2","city":"Vilnius","postal_code":"01100","region":"LT-VL","country":"LT"}}
tariff:	2019-01-01	4	5	{"regime":"lt-gas","valid_from":"2019-01-01","currency":"EUR","points":{"kiemenai-exit":{"capacity":"24.23","quantity":"1.27"},"sakiai-exit":{"capacity":"57.66","quantity":"0.93"}},"day_factor":"0.05"}
tariff:	2019-03-01	5	10	{"regime":"lt-gas","valid_from":"2019-03-01","currency":"EUR","points":{"kiemenai-exit":{"capacity":"21.92","quantity":"1.95"},"sakiai-exit":{"capacity":"18.85","quantity":"1.62"}},"day_factor":"0.05"}
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.facts (revision, version, id, type, subject, other_subjects, first_period, last_period, data) FROM stdin;
1	4	f0	lt-gas.flow	account:a0	\N	2019-03	2019-03	{"account":"a0","point":"kiemenai-exit","date":"2019-03-15","mwh":"15.368","id":"f0","revision":"1"}
1	4	f1	lt-gas.flow	account:a0	\N	2019-04	2019-04	{"account":"a0","point":"kiemenai-exit","date":"2019-04-11","mwh":"72.993","id":"f1","revision":"1"}
1	4	f2	lt-gas.flow	account:a0	\N	2019-04	2019-04	{"account":"a0","point":"kiemenai-exit","date":"2019-04-30","mwh":"746.257","id":"f2","revision":"1"}
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.jobs ("position", name, body) FROM stdin;
1	bb8cfcf587a64aada9e7e601f564b9fb	\N
2	8a02bd7e272240dba80c65a84d8b1db5	\N
3	30203bca2bb54c9899a1a02bcd595ff6	\N
4	bf956e7dc33d4dc59624054eccc54bcd	\N
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_runtime.rating	1
tollbook_runtime.rating	2
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: periods; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.periods (period, epoch) FROM stdin;
2019-03	13
2019-04	15
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.positions (log, topic, partition, next_offset) FROM stdin;
embedded	setup	0	5
embedded	lt-gas.events	0	7
\.


--
-- Data for Name: questions; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.questions ("position", request, is_simulation, body) FROM stdin;
\.


--
-- Data for Name: readers; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.readers (source, period, subject) FROM stdin;
\.


--
-- Data for Name: stale; Type: TABLE DATA; Schema: tollbook_lt_gas; Owner: -
--

COPY tollbook_lt_gas.stale (period, subject) FROM stdin;
\.


--
-- Data for Name: barriers; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.barriers (name, places) FROM stdin;
bb8cfcf587a64aada9e7e601f564b9fb/1	{1}
8a02bd7e272240dba80c65a84d8b1db5/1	{1}
30203bca2bb54c9899a1a02bcd595ff6/1	{1}
bf956e7dc33d4dc59624054eccc54bcd/1	{1}
\.


--
-- Data for Name: cells; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.cells (period, subject, determinants, published, total, is_held, attention) FROM stdin;
2019-03	account:a0	\\x8192a6656e65726779aa323031392d30332d3031a636372e343432	\\x81a26130c40c6b1061e7b67eae605e1b3a83	41481.67	f	\N
2019-03	pool:month	\\x8792a4636f7374a87265616374697665a53635382e3492a87075726368617365a4636f7374a93133353635362e363892a87075726368617365a36d7768a73235342e36333293a47a6f6e65a131a36d7768a7353433342e353493a47a6f6e65a131a77265706f727473a13193a47a6f6e65a132a36d7768a8353639372e31333593a47a6f6e65a132a77265706f727473a131	\\x80	0	f	\N
2019-04	account:a0	\\x8192a6656e65726779aa323031392d30332d3031a5332e393737	\\x81a26130c40c8a8b30e72b87c986312d4e5e	1195.87	f	\N
2019-04	pool:month	\\x8692a87075726368617365a4636f7374a93132353732392e353892a87075726368617365a36d7768a73537352e35353893a47a6f6e65a131a36d7768a8353039302e37363893a47a6f6e65a131a77265706f727473a13193a47a6f6e65a132a36d7768a8353436302e33383593a47a6f6e65a132a77265706f727473a131	\\x80	0	f	\N
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.counters (name, value) FROM stdin;
setup_sequence	5
rules_sequence	5
version	12
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.dead_letters (id, kind, event_type, event_id, revision, last_seen, body) FROM stdin;
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.entries (subject, valid_from, sequence, version, body) FROM stdin;
seller:seller	1990-01-01	2	2	{"id":"seller","regime":"ro-traction","name":"ro-traction (sample)","vat_id":"RO990000013","address":{"street":"Strada Exemplului 1","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"},"iban":"RO49AAAA1B31007593840000","payment_days":30}
account:a0	1990-01-01	2	2	{"id":"a0","regime":"ro-traction","name":"a0 (sample)","vat_id":"RO990000110","address":{"street":"Strada Exemplului 2","city":"Cluj-Napoca","postal_code":"400001","region":"RO-CJ","country":"RO"}}
tariff:	2019-01-01	2	2	{"regime":"ro-traction","valid_from":"2019-01-01","currency":"RON","supply_fee":"7.34","grid_injection":"9.51","distribution":"18.74","transmission":"5.62","system_services":"13.61","cogeneration":"11.33","certificate_quota":"0.453","certificate_price":"121.2724","excise":"12.58","zones":["1","2"]}
tariff:	2019-03-01	5	7	{"regime":"ro-traction","valid_from":"2019-03-01","currency":"RON","supply_fee":"10.10","grid_injection":"0.69","distribution":"18.40","transmission":"17.22","system_services":"8.09","cogeneration":"8.97","certificate_quota":"0.315","certificate_price":"19.7838","excise":"12.55","zones":["1","2"]}
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.facts (revision, version, id, type, subject, other_subjects, first_period, last_period, data) FROM stdin;
1	2	base-2019-03	ro-traction.purchase	pool:month	\N	2019-03	2019-03	{"date":"2019-03-01","market":"PZU","mwh":"254.632","cost":"135656.68","id":"base-2019-03","revision":"1"}
1	2	1-2019-03	ro-traction.zone-consumption	pool:month	\N	2019-03	2019-03	{"id":"1-2019-03","date":"2019-03-30","zone":"1","mwh":"5434.540","revision":"1"}
1	2	2-2019-03	ro-traction.zone-consumption	pool:month	\N	2019-03	2019-03	{"id":"2-2019-03","date":"2019-03-30","zone":"2","mwh":"5697.135","revision":"1"}
1	2	base-2019-04	ro-traction.purchase	pool:month	\N	2019-04	2019-04	{"date":"2019-04-01","market":"PZU","mwh":"575.558","cost":"125729.58","id":"base-2019-04","revision":"1"}
1	2	1-2019-04	ro-traction.zone-consumption	pool:month	\N	2019-04	2019-04	{"id":"1-2019-04","date":"2019-04-30","zone":"1","mwh":"5090.768","revision":"1"}
1	2	2-2019-04	ro-traction.zone-consumption	pool:month	\N	2019-04	2019-04	{"id":"2-2019-04","date":"2019-04-30","zone":"2","mwh":"5460.385","revision":"1"}
1	2	f0	ro-traction.energy-reading	account:a0	\N	2019-04	2019-04	{"account":"a0","date":"2019-04-15","locomotive":"40-001","mwh":"3.977","id":"f0","revision":"1"}
1	2	f0	ro-traction.supply-cost	pool:month	\N	2019-03	2019-03	{"date":"2019-03-10","item":"reactive","amount":"658.40","id":"f0","revision":"1"}
1	2	f1	ro-traction.energy-reading	account:a0	\N	2019-03	2019-03	{"account":"a0","date":"2019-03-15","locomotive":"40-001","mwh":"67.442","id":"f1","revision":"1"}
\.


--
-- Data for Name: gaps; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.gaps (topic, partition, first_offset, messages) FROM stdin;
\.


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.jobs ("position", name, body) FROM stdin;
1	bb8cfcf587a64aada9e7e601f564b9fb	\N
2	8a02bd7e272240dba80c65a84d8b1db5	\N
3	30203bca2bb54c9899a1a02bcd595ff6	\N
4	bf956e7dc33d4dc59624054eccc54bcd	\N
\.


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.migrations (package, number) FROM stdin;
tollbook_runtime	1
tollbook_runtime	2
tollbook_runtime.rating	1
tollbook_runtime.rating	2
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.outbox (id, topic, to_all_partitions, parcel) FROM stdin;
\.


--
-- Data for Name: periods; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.periods (period, epoch) FROM stdin;
2019-03	11
2019-04	12
\.


--
-- Data for Name: positions; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.positions (log, topic, partition, next_offset) FROM stdin;
embedded	setup	0	5
embedded	ro-traction.events	0	13
\.


--
-- Data for Name: questions; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.questions ("position", request, is_simulation, body) FROM stdin;
\.


--
-- Data for Name: readers; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.readers (source, period, subject) FROM stdin;
2019-04/pool:month	2019-04	account:a0
2019-03/pool:month	2019-04	account:a0
2019-03/pool:month	2019-03	account:a0
2019-02/pool:month	2019-03	account:a0
\.


--
-- Data for Name: stale; Type: TABLE DATA; Schema: tollbook_ro_traction; Owner: -
--

COPY tollbook_ro_traction.stale (period, subject) FROM stdin;
\.


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_bg_energy; Owner: -
--

SELECT pg_catalog.setval('tollbook_bg_energy.jobs_position_seq', 4, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_bg_energy; Owner: -
--

SELECT pg_catalog.setval('tollbook_bg_energy.outbox_id_seq', 7, true);


--
-- Name: questions_position_seq; Type: SEQUENCE SET; Schema: tollbook_bg_energy; Owner: -
--

SELECT pg_catalog.setval('tollbook_bg_energy.questions_position_seq', 1, false);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_bg_rail; Owner: -
--

SELECT pg_catalog.setval('tollbook_bg_rail.jobs_position_seq', 4, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_bg_rail; Owner: -
--

SELECT pg_catalog.setval('tollbook_bg_rail.outbox_id_seq', 8, true);


--
-- Name: questions_position_seq; Type: SEQUENCE SET; Schema: tollbook_bg_rail; Owner: -
--

SELECT pg_catalog.setval('tollbook_bg_rail.questions_position_seq', 1, false);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_console; Owner: -
--

SELECT pg_catalog.setval('tollbook_console.jobs_position_seq', 1, false);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_console; Owner: -
--

SELECT pg_catalog.setval('tollbook_console.outbox_id_seq', 1, false);


--
-- Name: webhooks_id_seq; Type: SEQUENCE SET; Schema: tollbook_console; Owner: -
--

SELECT pg_catalog.setval('tollbook_console.webhooks_id_seq', 1, false);


--
-- Name: audit_id_seq; Type: SEQUENCE SET; Schema: tollbook_gateway; Owner: -
--

SELECT pg_catalog.setval('tollbook_gateway.audit_id_seq', 9, true);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_gateway; Owner: -
--

SELECT pg_catalog.setval('tollbook_gateway.jobs_position_seq', 1, false);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_gateway; Owner: -
--

SELECT pg_catalog.setval('tollbook_gateway.outbox_id_seq', 25, true);


--
-- Name: tokens_id_seq; Type: SEQUENCE SET; Schema: tollbook_gateway; Owner: -
--

SELECT pg_catalog.setval('tollbook_gateway.tokens_id_seq', 1, false);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_invoicing; Owner: -
--

SELECT pg_catalog.setval('tollbook_invoicing.jobs_position_seq', 20, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_invoicing; Owner: -
--

SELECT pg_catalog.setval('tollbook_invoicing.outbox_id_seq', 20, true);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_ledger; Owner: -
--

SELECT pg_catalog.setval('tollbook_ledger.jobs_position_seq', 4, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_ledger; Owner: -
--

SELECT pg_catalog.setval('tollbook_ledger.outbox_id_seq', 30, true);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_lt_gas; Owner: -
--

SELECT pg_catalog.setval('tollbook_lt_gas.jobs_position_seq', 4, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_lt_gas; Owner: -
--

SELECT pg_catalog.setval('tollbook_lt_gas.outbox_id_seq', 8, true);


--
-- Name: questions_position_seq; Type: SEQUENCE SET; Schema: tollbook_lt_gas; Owner: -
--

SELECT pg_catalog.setval('tollbook_lt_gas.questions_position_seq', 1, false);


--
-- Name: jobs_position_seq; Type: SEQUENCE SET; Schema: tollbook_ro_traction; Owner: -
--

SELECT pg_catalog.setval('tollbook_ro_traction.jobs_position_seq', 4, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: tollbook_ro_traction; Owner: -
--

SELECT pg_catalog.setval('tollbook_ro_traction.outbox_id_seq', 7, true);


--
-- Name: questions_position_seq; Type: SEQUENCE SET; Schema: tollbook_ro_traction; Owner: -
--

SELECT pg_catalog.setval('tollbook_ro_traction.questions_position_seq', 1, false);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: cells cells_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.cells
    ADD CONSTRAINT cells_pkey PRIMARY KEY (period, subject);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (subject, valid_from, sequence);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (id, type, revision);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: periods periods_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.periods
    ADD CONSTRAINT periods_pkey PRIMARY KEY (period);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: questions questions_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.questions
    ADD CONSTRAINT questions_pkey PRIMARY KEY (request);


--
-- Name: readers readers_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.readers
    ADD CONSTRAINT readers_pkey PRIMARY KEY (source, period, subject);


--
-- Name: stale stale_pkey; Type: CONSTRAINT; Schema: tollbook_bg_energy; Owner: -
--

ALTER TABLE ONLY tollbook_bg_energy.stale
    ADD CONSTRAINT stale_pkey PRIMARY KEY (period, subject);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: cells cells_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.cells
    ADD CONSTRAINT cells_pkey PRIMARY KEY (period, subject);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (subject, valid_from, sequence);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (id, type, revision);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: periods periods_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.periods
    ADD CONSTRAINT periods_pkey PRIMARY KEY (period);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: questions questions_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.questions
    ADD CONSTRAINT questions_pkey PRIMARY KEY (request);


--
-- Name: readers readers_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.readers
    ADD CONSTRAINT readers_pkey PRIMARY KEY (source, period, subject);


--
-- Name: stale stale_pkey; Type: CONSTRAINT; Schema: tollbook_bg_rail; Owner: -
--

ALTER TABLE ONLY tollbook_bg_rail.stale
    ADD CONSTRAINT stale_pkey PRIMARY KEY (period, subject);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (regime, account);


--
-- Name: accruals accruals_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.accruals
    ADD CONSTRAINT accruals_pkey PRIMARY KEY (regime, account, period, kind, seller, currency);


--
-- Name: accrued_days accrued_days_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.accrued_days
    ADD CONSTRAINT accrued_days_pkey PRIMARY KEY (period, regime, currency, at);


--
-- Name: accrued_moments accrued_moments_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.accrued_moments
    ADD CONSTRAINT accrued_moments_pkey PRIMARY KEY (period, regime, currency, at);


--
-- Name: announced announced_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.announced
    ADD CONSTRAINT announced_pkey PRIMARY KEY (id);


--
-- Name: attention attention_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.attention
    ADD CONSTRAINT attention_pkey PRIMARY KEY (regime, period, subject);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: batches batches_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (regime, version);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: cuts cuts_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.cuts
    ADD CONSTRAINT cuts_pkey PRIMARY KEY (request, regime);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: deliveries deliveries_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (webhook, id);


--
-- Name: document_bodies document_bodies_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.document_bodies
    ADD CONSTRAINT document_bodies_pkey PRIMARY KEY (id);


--
-- Name: documents documents_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);


--
-- Name: drafts drafts_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.drafts
    ADD CONSTRAINT drafts_pkey PRIMARY KEY (request, "position");


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (regime, kind, id, valid_from);


--
-- Name: finished finished_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.finished
    ADD CONSTRAINT finished_pkey PRIMARY KEY (request);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: inbox inbox_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (id);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: payments payments_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: statements statements_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.statements
    ADD CONSTRAINT statements_pkey PRIMARY KEY (regime, account, period, subject);


--
-- Name: swings swings_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.swings
    ADD CONSTRAINT swings_pkey PRIMARY KEY (request, regime, account, kind, currency);


--
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


--
-- Name: audit audit_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: binding binding_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.binding
    ADD CONSTRAINT binding_pkey PRIMARY KEY (only_row);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (regime, subject, valid_from, sequence);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: passes passes_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (digest);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: regimes regimes_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.regimes
    ADD CONSTRAINT regimes_pkey PRIMARY KEY (name);


--
-- Name: requests requests_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (id);


--
-- Name: tokens tokens_digest_key; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.tokens
    ADD CONSTRAINT tokens_digest_key UNIQUE (digest);


--
-- Name: tokens tokens_pkey; Type: CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);


--
-- Name: annulments annulments_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.annulments
    ADD CONSTRAINT annulments_pkey PRIMARY KEY (document);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: closes closes_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.closes
    ADD CONSTRAINT closes_pkey PRIMARY KEY (request);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: documents documents_number_numbering_key; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.documents
    ADD CONSTRAINT documents_number_numbering_key UNIQUE (number, numbering);


--
-- Name: documents documents_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);


--
-- Name: drafts drafts_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.drafts
    ADD CONSTRAINT drafts_pkey PRIMARY KEY (request, "position");


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: numberings numberings_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.numberings
    ADD CONSTRAINT numberings_pkey PRIMARY KEY (regime, seller, series);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: parties parties_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.parties
    ADD CONSTRAINT parties_pkey PRIMARY KEY (regime, subject, valid_from);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_invoicing; Owner: -
--

ALTER TABLE ONLY tollbook_invoicing.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: accruals accruals_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.accruals
    ADD CONSTRAINT accruals_pkey PRIMARY KEY (regime, period, account, kind, seller, currency);


--
-- Name: allocations allocations_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.allocations
    ADD CONSTRAINT allocations_pkey PRIMARY KEY (id);


--
-- Name: annulments annulments_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.annulments
    ADD CONSTRAINT annulments_pkey PRIMARY KEY (document);


--
-- Name: bank_accounts bank_accounts_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.bank_accounts
    ADD CONSTRAINT bank_accounts_pkey PRIMARY KEY (iban, regime, seller);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: closed closed_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.closed
    ADD CONSTRAINT closed_pkey PRIMARY KEY (regime, period);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: documents documents_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: journal journal_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.journal
    ADD CONSTRAINT journal_pkey PRIMARY KEY (id);


--
-- Name: mentions mentions_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.mentions
    ADD CONSTRAINT mentions_pkey PRIMARY KEY (serial, payment);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: payment_notes payment_notes_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.payment_notes
    ADD CONSTRAINT payment_notes_pkey PRIMARY KEY (payment);


--
-- Name: payments payments_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: reports reports_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (request, regime);


--
-- Name: reversals reversals_payment_key; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.reversals
    ADD CONSTRAINT reversals_payment_key UNIQUE (payment);


--
-- Name: reversals reversals_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.reversals
    ADD CONSTRAINT reversals_pkey PRIMARY KEY (reversal);


--
-- Name: statements statements_pkey; Type: CONSTRAINT; Schema: tollbook_ledger; Owner: -
--

ALTER TABLE ONLY tollbook_ledger.statements
    ADD CONSTRAINT statements_pkey PRIMARY KEY (regime, period, account, subject, epoch);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_log; Owner: -
--

ALTER TABLE ONLY tollbook_log.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: segments segments_pkey; Type: CONSTRAINT; Schema: tollbook_log; Owner: -
--

ALTER TABLE ONLY tollbook_log.segments
    ADD CONSTRAINT segments_pkey PRIMARY KEY (topic, next_offset);


--
-- Name: subscribers subscribers_pkey; Type: CONSTRAINT; Schema: tollbook_log; Owner: -
--

ALTER TABLE ONLY tollbook_log.subscribers
    ADD CONSTRAINT subscribers_pkey PRIMARY KEY (topic, name);


--
-- Name: topics topics_pkey; Type: CONSTRAINT; Schema: tollbook_log; Owner: -
--

ALTER TABLE ONLY tollbook_log.topics
    ADD CONSTRAINT topics_pkey PRIMARY KEY (name);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: cells cells_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.cells
    ADD CONSTRAINT cells_pkey PRIMARY KEY (period, subject);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (subject, valid_from, sequence);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (id, type, revision);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: periods periods_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.periods
    ADD CONSTRAINT periods_pkey PRIMARY KEY (period);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: questions questions_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.questions
    ADD CONSTRAINT questions_pkey PRIMARY KEY (request);


--
-- Name: readers readers_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.readers
    ADD CONSTRAINT readers_pkey PRIMARY KEY (source, period, subject);


--
-- Name: stale stale_pkey; Type: CONSTRAINT; Schema: tollbook_lt_gas; Owner: -
--

ALTER TABLE ONLY tollbook_lt_gas.stale
    ADD CONSTRAINT stale_pkey PRIMARY KEY (period, subject);


--
-- Name: barriers barriers_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.barriers
    ADD CONSTRAINT barriers_pkey PRIMARY KEY (name);


--
-- Name: cells cells_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.cells
    ADD CONSTRAINT cells_pkey PRIMARY KEY (period, subject);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (subject, valid_from, sequence);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (id, type, revision);


--
-- Name: gaps gaps_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.gaps
    ADD CONSTRAINT gaps_pkey PRIMARY KEY (topic, partition, first_offset);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (name);


--
-- Name: migrations migrations_package_number_key; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.migrations
    ADD CONSTRAINT migrations_package_number_key UNIQUE (package, number);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: periods periods_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.periods
    ADD CONSTRAINT periods_pkey PRIMARY KEY (period);


--
-- Name: positions positions_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (log, topic, partition);


--
-- Name: questions questions_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.questions
    ADD CONSTRAINT questions_pkey PRIMARY KEY (request);


--
-- Name: readers readers_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.readers
    ADD CONSTRAINT readers_pkey PRIMARY KEY (source, period, subject);


--
-- Name: stale stale_pkey; Type: CONSTRAINT; Schema: tollbook_ro_traction; Owner: -
--

ALTER TABLE ONLY tollbook_ro_traction.stale
    ADD CONSTRAINT stale_pkey PRIMARY KEY (period, subject);


--
-- Name: facts_other_subjects_idx; Type: INDEX; Schema: tollbook_bg_energy; Owner: -
--

CREATE INDEX facts_other_subjects_idx ON tollbook_bg_energy.facts USING gin (other_subjects) WHERE (other_subjects IS NOT NULL);


--
-- Name: facts_subject_last_period_idx; Type: INDEX; Schema: tollbook_bg_energy; Owner: -
--

CREATE INDEX facts_subject_last_period_idx ON tollbook_bg_energy.facts USING btree (subject, last_period);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_bg_energy; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_bg_energy.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: facts_other_subjects_idx; Type: INDEX; Schema: tollbook_bg_rail; Owner: -
--

CREATE INDEX facts_other_subjects_idx ON tollbook_bg_rail.facts USING gin (other_subjects) WHERE (other_subjects IS NOT NULL);


--
-- Name: facts_subject_last_period_idx; Type: INDEX; Schema: tollbook_bg_rail; Owner: -
--

CREATE INDEX facts_subject_last_period_idx ON tollbook_bg_rail.facts USING btree (subject, last_period);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_bg_rail; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_bg_rail.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: attention_period_regime_subject_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX attention_period_regime_subject_idx ON tollbook_console.attention USING btree (period, regime, subject) WHERE (holds > 0);


--
-- Name: attention_period_regime_subject_idx1; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX attention_period_regime_subject_idx1 ON tollbook_console.attention USING btree (period, regime, subject) WHERE (warnings > 0);


--
-- Name: batches_at_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX batches_at_idx ON tollbook_console.batches USING btree (at);


--
-- Name: deliveries_webhook_due_at_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX deliveries_webhook_due_at_idx ON tollbook_console.deliveries USING btree (webhook, due_at);


--
-- Name: documents_period_id_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX documents_period_id_idx ON tollbook_console.documents USING btree (period, id);


--
-- Name: documents_regime_account_period_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX documents_regime_account_period_idx ON tollbook_console.documents USING btree (regime, account, period);


--
-- Name: documents_request_id_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX documents_request_id_idx ON tollbook_console.documents USING btree (request, id);


--
-- Name: inbox_kind_at_id_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX inbox_kind_at_id_idx ON tollbook_console.inbox USING btree (kind, at DESC, id) WHERE (settled IS NULL);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_console.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: payments_booked_on_id_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX payments_booked_on_id_idx ON tollbook_console.payments USING btree (booked_on DESC, id);


--
-- Name: settlements_payment_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX settlements_payment_idx ON tollbook_console.settlements USING btree (payment);


--
-- Name: settlements_regime_account_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX settlements_regime_account_idx ON tollbook_console.settlements USING btree (regime, account);


--
-- Name: statements_regime_period_account_subject_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX statements_regime_period_account_subject_idx ON tollbook_console.statements USING btree (regime, period, account, subject) WHERE has_figures;


--
-- Name: swings_request_change_position_idx; Type: INDEX; Schema: tollbook_console; Owner: -
--

CREATE INDEX swings_request_change_position_idx ON tollbook_console.swings USING btree (request, change DESC NULLS LAST, "position");


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_gateway; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_gateway.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: documents_regime_period_account_idx; Type: INDEX; Schema: tollbook_invoicing; Owner: -
--

CREATE INDEX documents_regime_period_account_idx ON tollbook_invoicing.documents USING btree (regime, period, account);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_invoicing; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_invoicing.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: allocations_claim_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX allocations_claim_idx ON tollbook_ledger.allocations USING btree (claim);


--
-- Name: allocations_payment_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX allocations_payment_idx ON tollbook_ledger.allocations USING btree (payment);


--
-- Name: documents_claim_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX documents_claim_idx ON tollbook_ledger.documents USING btree (claim);


--
-- Name: documents_serial_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX documents_serial_idx ON tollbook_ledger.documents USING btree (serial);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_ledger.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: journal_regime_account_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX journal_regime_account_idx ON tollbook_ledger.journal USING btree (regime, account);


--
-- Name: mentions_payment_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX mentions_payment_idx ON tollbook_ledger.mentions USING btree (payment);


--
-- Name: payments_abs_idx; Type: INDEX; Schema: tollbook_ledger; Owner: -
--

CREATE INDEX payments_abs_idx ON tollbook_ledger.payments USING btree (abs(amount));


--
-- Name: facts_other_subjects_idx; Type: INDEX; Schema: tollbook_lt_gas; Owner: -
--

CREATE INDEX facts_other_subjects_idx ON tollbook_lt_gas.facts USING gin (other_subjects) WHERE (other_subjects IS NOT NULL);


--
-- Name: facts_subject_last_period_idx; Type: INDEX; Schema: tollbook_lt_gas; Owner: -
--

CREATE INDEX facts_subject_last_period_idx ON tollbook_lt_gas.facts USING btree (subject, last_period);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_lt_gas; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_lt_gas.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: facts_other_subjects_idx; Type: INDEX; Schema: tollbook_ro_traction; Owner: -
--

CREATE INDEX facts_other_subjects_idx ON tollbook_ro_traction.facts USING gin (other_subjects) WHERE (other_subjects IS NOT NULL);


--
-- Name: facts_subject_last_period_idx; Type: INDEX; Schema: tollbook_ro_traction; Owner: -
--

CREATE INDEX facts_subject_last_period_idx ON tollbook_ro_traction.facts USING btree (subject, last_period);


--
-- Name: jobs_position_idx; Type: INDEX; Schema: tollbook_ro_traction; Owner: -
--

CREATE INDEX jobs_position_idx ON tollbook_ro_traction.jobs USING btree ("position") WHERE (body IS NOT NULL);


--
-- Name: entries append_only; Type: TRIGGER; Schema: tollbook_bg_energy; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_bg_energy.entries FOR EACH STATEMENT EXECUTE FUNCTION tollbook_bg_energy.refuse_change();


--
-- Name: facts append_only; Type: TRIGGER; Schema: tollbook_bg_energy; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_bg_energy.facts FOR EACH STATEMENT EXECUTE FUNCTION tollbook_bg_energy.refuse_change();


--
-- Name: entries append_only; Type: TRIGGER; Schema: tollbook_bg_rail; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_bg_rail.entries FOR EACH STATEMENT EXECUTE FUNCTION tollbook_bg_rail.refuse_change();


--
-- Name: facts append_only; Type: TRIGGER; Schema: tollbook_bg_rail; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_bg_rail.facts FOR EACH STATEMENT EXECUTE FUNCTION tollbook_bg_rail.refuse_change();


--
-- Name: audit append_only; Type: TRIGGER; Schema: tollbook_gateway; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_gateway.audit FOR EACH STATEMENT EXECUTE FUNCTION tollbook_gateway.refuse_change();


--
-- Name: entries append_only; Type: TRIGGER; Schema: tollbook_gateway; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_gateway.entries FOR EACH STATEMENT EXECUTE FUNCTION tollbook_gateway.refuse_change();


--
-- Name: annulments append_only; Type: TRIGGER; Schema: tollbook_invoicing; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_invoicing.annulments FOR EACH STATEMENT EXECUTE FUNCTION tollbook_invoicing.refuse_change();


--
-- Name: documents append_only; Type: TRIGGER; Schema: tollbook_invoicing; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_invoicing.documents FOR EACH STATEMENT EXECUTE FUNCTION tollbook_invoicing.refuse_change();


--
-- Name: numberings append_only; Type: TRIGGER; Schema: tollbook_invoicing; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_invoicing.numberings FOR EACH STATEMENT EXECUTE FUNCTION tollbook_invoicing.refuse_change();


--
-- Name: allocations append_only; Type: TRIGGER; Schema: tollbook_ledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ledger.allocations FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ledger.refuse_change();


--
-- Name: annulments append_only; Type: TRIGGER; Schema: tollbook_ledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ledger.annulments FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ledger.refuse_change();


--
-- Name: documents append_only; Type: TRIGGER; Schema: tollbook_ledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ledger.documents FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ledger.refuse_change();


--
-- Name: journal append_only; Type: TRIGGER; Schema: tollbook_ledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ledger.journal FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ledger.refuse_change();


--
-- Name: payments append_only; Type: TRIGGER; Schema: tollbook_ledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ledger.payments FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ledger.refuse_change();


--
-- Name: reversals append_only; Type: TRIGGER; Schema: tollbook_ledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ledger.reversals FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ledger.refuse_change();


--
-- Name: entries append_only; Type: TRIGGER; Schema: tollbook_lt_gas; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_lt_gas.entries FOR EACH STATEMENT EXECUTE FUNCTION tollbook_lt_gas.refuse_change();


--
-- Name: facts append_only; Type: TRIGGER; Schema: tollbook_lt_gas; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_lt_gas.facts FOR EACH STATEMENT EXECUTE FUNCTION tollbook_lt_gas.refuse_change();


--
-- Name: entries append_only; Type: TRIGGER; Schema: tollbook_ro_traction; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ro_traction.entries FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ro_traction.refuse_change();


--
-- Name: facts append_only; Type: TRIGGER; Schema: tollbook_ro_traction; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON tollbook_ro_traction.facts FOR EACH STATEMENT EXECUTE FUNCTION tollbook_ro_traction.refuse_change();


--
-- Name: deliveries deliveries_webhook_fkey; Type: FK CONSTRAINT; Schema: tollbook_console; Owner: -
--

ALTER TABLE ONLY tollbook_console.deliveries
    ADD CONSTRAINT deliveries_webhook_fkey FOREIGN KEY (webhook) REFERENCES tollbook_console.webhooks(id) ON DELETE CASCADE;


--
-- Name: passes passes_token_fkey; Type: FK CONSTRAINT; Schema: tollbook_gateway; Owner: -
--

ALTER TABLE ONLY tollbook_gateway.passes
    ADD CONSTRAINT passes_token_fkey FOREIGN KEY (token) REFERENCES tollbook_gateway.tokens(id);


--
-- PostgreSQL database dump complete
--

\unrestrict eA3SC2xSFZ6eObLxBznoGKaktnHiwcPZN9xZtdRAcbTlwVErg8hdyaOIj3cD0hD

