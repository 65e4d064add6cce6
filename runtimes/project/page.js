const violations = [];
document.addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));

globalThis.finished = import("./report.js").then(async ({ report }) => {
  const tables = report(document.querySelector("iframe").contentWindow);
  const emails = (await import("./email-input.js")).compareWithInput();
  const result = {
    rows: tables.rows + emails.rows,
    failures: [...tables.failures, ...emails.failures],
  };
  // Violations are reported in order, so once this one has come, all before it have.
  await new Promise((resolve) => {
    document.addEventListener(
      "securitypolicyviolation",
      (event) => event.blockedURI.endsWith("/last") && resolve(),
    );
    new Image().src = "/last";
  });
  return { ...result, violations: violations.slice(0, -1) };
});
