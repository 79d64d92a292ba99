// Where a text breaks. The exporter supplies the names that are not declared here, and
// shrinking.py says what syntax is allowed.

// Each % in `shape` stands for a letter.
const withLetters = shape => RegExp(shape.split("%").join(letterPattern.source), "gu"),
  wordPattern = withLetters(wordShape),
  lastLetterPattern = withLetters("%$"),
  innerDotPattern = withLetters("%\\.%"),
  segmenter = new Intl.Segmenter(),
  dashPattern = /[-‐‑–]$/,
  remembered = new Map(casedWords),
  size = text => [...text].length,
  countLetters = text => size(text.replace(accentPattern, "")),
  isSpoiled = word => word.match(spoilerPattern) || size(word) > longest,
  // From letters to their pattern. A mere prefix of one maps to nothing, and keeps a match going.
  tableOf = lines => {
    const table = new Map();
    for (const line of lines.split(" ")) {
      let letters = "";
      for (const sign of line.replace(/\d/g, "")) {
        letters += sign;
        table.set(letters, table.get(letters));
      }
      table.set(letters, line);
    }
    return table;
  },
  patterns = tableOf(patternLines),
  exceptions = tableOf(exceptionLines),
  // The level of the gap before each code unit of `.word.`
  levelsOf = padded => {
    const levels = [],
      exception = exceptions.get(padded),
      raise = (gap, line = "") => {
        for (const unit of line.split(""))
          /\d/.test(unit) ? (levels[gap] = Math.max(levels[gap] | 0, unit)) : gap++;
      };
    if (exception) raise(0, exception);
    else
      for (let start = 0; start < padded.length; start++) {
        let letters = "";
        for (const sign of padded.slice(start)) {
          if (!patterns.has((letters += sign))) break;
          raise(start, patterns.get(letters));
        }
      }
    return levels;
  },
  breaksOf = word => {
    let folded = "",
      gaps = new Map();
    for (const cluster of segmenter.segment(word)) {
      const offset = cluster.index;
      if (folded && !word[offset - 1].match(bindingPattern) && !cluster.segment.match(bindingPattern))
        gaps.set(folded, offset);
      folded += cluster.segment
        .normalize()
        .replace(/./gu, sign => swaps[sign] || sign)
        .toLowerCase()
        .normalize()
        .replace(ignoredPattern, "");
    }
    if (word.endsWith("Σ")) folded = folded.slice(0, -1) + "ς";
    const levels = levelsOf("." + folded + ".");
    return [...gaps].flatMap(([head, offset]) =>
      levels[head.length + 1] & 1 &&
      countLetters(head) >= left &&
      countLetters(folded.slice(head.length)) >= right
        ? offset
        : []
    );
  },
  // One slash after a word offers a choice, as in and/or. More than that makes a path.
  isPath = token => {
    let evidence = +(token.match(wordPattern) || []).some(isSpoiled);
    for (const slash of token.matchAll(/\//g)) {
      const before = token.slice(Math.max(slash.index - 2, 0), slash.index),
        after = token[slash.index + 1],
        followsLetter = before.match(lastLetterPattern);
      if (!dashPattern.test(before) && !(followsLetter && dashPattern.test(after)))
        evidence += (followsLetter || /[)\]»«”“’]$/.test(before)) && after != "/" ? 1 : 2;
    }
    return evidence > 1 && !"/".match(lastLetterPattern);
  },
  isAddress = token =>
    token.match(addressSignPattern) || token.match(innerDotPattern) || isPath(token),
  // Calls `take` with each word's start, end and breaks.
  findBreaks = (text, take) => {
    for (const token of text.matchAll(tokenPattern))
      if (!isAddress(token[0]))
        for (const found of token[0].matchAll(wordPattern)) {
          const word = found[0],
            start = token.index + found.index;
          if (!remembered.has(word)) remembered.set(word, isSpoiled(word) ? [] : breaksOf(word));
          take(start, start + word.length, remembered.get(word));
        }
  };

// A browser that lacks anything fails here, before the page is touched.
findBreaks("a", () => 0);
