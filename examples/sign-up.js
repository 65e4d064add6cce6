/* A sign-up whose address must not be taken. Try: node examples/sign-up.js */
import {
  checkAsync,
  ensureString,
  fromJson,
  isEmail,
  parseString,
  plainMessages,
  shape,
  withAsyncRule,
} from "ensurekit";

/** Stands in for a database table with a unique constraint on the address. */
const users = {
  emails: new Set(["ada@example.com"]),
  async has(email) {
    return this.emails.has(email);
  },
  async insert(email) {
    return !this.emails.has(email) && !!this.emails.add(email);
  },
};

const TAKEN = "Is already taken";

const fields = shape({
  email: parseString.with({ format: isEmail }),
  password: ensureString.with({ minLength: 8, redact: true }),
});

const readSignUp = withAsyncRule(
  fromJson(fields),
  async ({ email }, report) => {
    if (await users.has(email)) report(TAKEN, ["email"]);
  },
  // The lookup runs as soon as the address is valid, so the user sees every issue at once.
  { needs: ["email"] },
);

async function signUp(body) {
  const { ok, value, issues } = await checkAsync(body, readSignUp, { messages: plainMessages });
  if (!ok) return issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("; ");
  // Two requests can both pass the rule, so the database's own constraint has the last word.
  return (await users.insert(value.email)) ? `Welcome, ${value.email}` : `email: ${TAKEN}`;
}

console.log(await signUp({ email: "ada@example.com", password: "short" }));

const body = { email: "bo@example.com", password: "long enough" };
for (const answer of await Promise.all([signUp(body), signUp(body)])) console.log(answer);
