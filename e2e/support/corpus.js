// Texts with planted topics, the same on every run.

export const subjects = {
  sailing: "harbour anchor mast rudder voyage captain tide compass deck keel breeze cargo",
  gardening: "compost seedling trowel blossom orchard hedge pruning tulip mulch greenhouse weed soil",
  music: "violin melody chorus rhythm sonata trumpet orchestra harmony piano concert tempo ballad",
  medicine: "nurse fever surgeon vaccine clinic symptom bandage pharmacy patient diagnosis ward dose",
};

/** Returns texts that take the subjects in turn; one word in ten strays from its text's subject. */
export function plantedTexts({ count = 36, words = 30, about = ["sailing", "gardening", "music"] } = {}) {
  let state = 1;
  const draw = (choices) => (state = (state * 48271) % 2147483647) % choices;
  const lists = about.map((subject) => subjects[subject].split(" "));
  return Array.from({ length: count }, (_, i) =>
    Array.from({ length: words }, () => {
      const list = lists[draw(10) === 0 ? draw(lists.length) : i % lists.length];
      return list[draw(list.length)];
    }).join(" "),
  );
}

/** Returns 4,500 lines on three subjects, with enough bytes and different words for all of the helper's errands. */
export function largeText() {
  const rareWord = (number) => `${number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}ium`;
  let state = 1;
  const draw = () => (state = (state * 16807) % 2147483647) % 600;
  const rareWords = (subject) => Array.from({ length: 130 }, () => rareWord(600 * subject + draw())).join(" ");
  return plantedTexts({ count: 4500, words: 200 }).map((text, i) => `${text} ${rareWords(i % 3)}`).join("\n");
}
