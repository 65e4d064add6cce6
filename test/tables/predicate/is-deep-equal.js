import { isDeepEqual } from "ensurekit";

export default () => ({
  "isDeepEqual forgets a pair that a search among entries has refused": [0, 1].flatMap((order) =>
    [0, 1].map((place) => [
      () => {
        const [one, two] = [{ a: 1 }, { a: 2 }];
        const others = order ? [two, { a: 1 }] : [{ a: 1 }, two];
        const lists = [
          [one, new Set([one, { a: 2 }])],
          [two, new Set(others)],
        ];
        return isDeepEqual(...lists.map((list) => (place ? list.reverse() : list)));
      },
      false,
    ]),
  ),
});
