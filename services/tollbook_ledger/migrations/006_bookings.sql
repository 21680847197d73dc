-- Each form in which a file has told a payment. One that came without a file has its id as its key, after a colon.
CREATE TABLE bookings (
    key text COLLATE "C" PRIMARY KEY,
    payment text COLLATE "C" NOT NULL,
    -- The import and its statement. Two bookings of one are never the same.
    statement text COLLATE "C" NOT NULL,
    booked_on date NOT NULL,
    -- camt, MT940, table, or empty.
    format text COLLATE "C" NOT NULL,
    body bytea NOT NULL
);
CREATE INDEX ON bookings (payment);
CREATE INDEX ON bookings (booked_on, format);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON bookings EXECUTE FUNCTION refuse_change();

-- Digests of a payment's references and words, by which its duplicates and its return find it.
CREATE TABLE payment_links (link bigint NOT NULL, day date NOT NULL, payment text COLLATE "C" NOT NULL);
CREATE INDEX ON payment_links (link, day);

-- Shows at once whether any return is waiting for its payment.
CREATE INDEX ON payments (booked_on) WHERE amount < 0;
