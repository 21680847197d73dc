-- A claim is an invoice with its notes and their replacements. It has the id of the first of them.
ALTER TABLE documents
    ADD claim bigint NOT NULL,
    -- The digits at the end of the number, without leading zeros.
    ADD serial text COLLATE "C" NOT NULL,
    -- Of the whole document as it was issued.
    ADD digest bytea NOT NULL;
CREATE INDEX ON documents (claim);
CREATE INDEX ON documents (serial);

ALTER TABLE journal ADD payment text COLLATE "C";

CREATE TABLE bank_accounts (iban text, regime text, seller text, PRIMARY KEY (iban, regime, seller));

CREATE TABLE payments (
    id text COLLATE "C" PRIMARY KEY,
    booked_on date NOT NULL,
    amount numeric NOT NULL CHECK (amount <> 0 AND amount = round(amount, 2)),
    currency text NOT NULL,
    -- Whose money it is. Both are empty unless the IBAN names exactly one seller.
    regime text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    body bytea NOT NULL
);
CREATE INDEX ON payments (abs(amount));
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON payments EXECUTE FUNCTION refuse_change();

-- A row with negative amounts takes an earlier one back.
CREATE TABLE allocations (
    id bigint PRIMARY KEY,
    payment text COLLATE "C" NOT NULL,
    claim bigint NOT NULL,
    booked_on date NOT NULL,
    -- In the payment's currency, and in the claim's.
    paid numeric NOT NULL,
    settled numeric NOT NULL
);
CREATE INDEX ON allocations (payment);
CREATE INDEX ON allocations (claim);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON allocations EXECUTE FUNCTION refuse_change();

CREATE TABLE reversals (reversal text COLLATE "C" PRIMARY KEY, payment text COLLATE "C" NOT NULL UNIQUE);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON reversals EXECUTE FUNCTION refuse_change();

-- The serials that each payment may mean, to match it when such a document comes. A clerk's assignment ends that.
CREATE TABLE mentions (serial text COLLATE "C", payment text COLLATE "C", PRIMARY KEY (serial, payment));
CREATE INDEX ON mentions (payment);

-- Why a payment was last left unassigned.
CREATE TABLE payment_notes (payment text COLLATE "C" PRIMARY KEY, note text NOT NULL);
