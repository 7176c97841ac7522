/** One message for each code of a union. A missing message fails the type check. */
export type Wording<Fact extends { code: string }> = {
  [Code in Fact['code']]: (fact: Extract<Fact, { code: Code }>) => string;
};

export function word<Fact extends { code: string }>(wording: Wording<Fact>, fact: Fact): string {
  const message = wording[fact.code as Fact['code']] as (fact: Fact) => string;
  return message(fact);
}
