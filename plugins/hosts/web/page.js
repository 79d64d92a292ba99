// Keeping a page hyphenated. The first script on it does so for every language.

let isCopying = 0,
  // The offsets at which the reader's selection starts and ends, in whatever nodes.
  edges = [],
  listen = addEventListener,
  styleOf = getComputedStyle,
  key = Symbol.for("hyphenator"),
  languages = self[key] = self[key] || [],
  // These two follow the HTML reader.
  protectedNames =
    "code,pre,kbd,samp,var,tt,math,svg,listing,plaintext,option,select,datalist,script,style,title,textarea,xmp,iframe,noembed,noframes,noscript",
  inlineNames =
    /^([abisu]|abbr|acronym|bd[io]|big|cite|code|data|del|dfn|em|font|ins|kbd|label|mark|[nw]o?br|samp|small|span|strike|strong|time|tt|var)$/,
  // Each text node as its author wrote it and as we left it, to tell whose soft hyphens it has.
  versions = new WeakMap(),
  // The passages that have soft hyphens of their author's.
  authored = new Set(),
  isInline = element =>
    inlineNames.test(element.localName) &&
    /^(inline|contents)$/.test(styleOf(element).display),
  // The closest tag of the same language, as in `apply`.
  closestLanguage = tag => {
    const [code, ...wanted] = tag.trim().toLowerCase().split(/[-_]/),
      closeness = language =>
        (language.codes[0] == code) * 1e4 +
        language.subtags.filter(subtag => wanted.includes(subtag)).join("").length * 99 -
        language.subtags.length;
    return code
      ? languages
          .filter(language => language.codes.includes(code))
          .sort((one, other) => closeness(other) - closeness(one))[0]
      : languages[0];
  },
  hyphensOf = element => styleOf(element).hyphens,
  isInAuto = element => element && (hyphensOf(element) == "auto" || isInAuto(element.parentElement)),
  // `manual` is every page's default. Inside `auto`, it is how authors keep a part whole.
  staysWhole = element => hyphensOf(element) == "none" || (hyphensOf(element) == "manual" && isInAuto(element)),
  languageOf = element => {
    const tagged = element.closest("[lang],[xml\\:lang]");
    return !element.isContentEditable &&
      !element.closest("nobr,[data-no-hyphens]") &&
      !staysWhole(element) &&
      closestLanguage(tagged ? (tagged.attributes["xml:lang"] || tagged.attributes.lang).value : "");
  },
  // A word that touches this sign stays whole.
  unreadable = text => "\ufffd".repeat(text.length),
  // Only soft hyphens differ. The selection stays in place if each piece ends where it may.
  rewrite = (node, written) => {
    let start = 0,
      end = 0,
      passed = 0;
    node.data.split("").map((unit, index) => {
      passed++;
      if (unit != "\xad") end = written.indexOf(unit, end) + 1;
      if (edges.includes(index + 1)) {
        node.insertData(start, written.slice(start, end));
        node.deleteData((start = end), passed);
        passed = 0;
      }
    });
    node.replaceData(start, 1e9, written.slice(start));
  },
  // `run` holds the text nodes between two block edges, and any <wbr>.
  hyphenateRun = run => {
    let text = "",
      position = 0,
      owners = [],
      breaks = [],
      sources = run.map(node => {
        const [original, written] = versions.get(node) || ["", ""],
          source = node.localName ? " " : node.data.replace(written, () => original),
          element = node.parentNode,
          isProtected = node.localName || element.closest(protectedNames),
          language = !isCopying && !isProtected && /\S/.test(source) && languageOf(element);
        // Braces hold template code.
        text += isProtected
          ? unreadable(source)
          : source.replace(/{{[^{}]*}}|{%[^{}]*%}/g, unreadable);
        while (owners.length < text.length) owners.push(language);
        return source;
      });
    if (/\xad/.test(sources)) authored.add(sources.join(""));
    for (const language of new Set(owners))
      if (language)
        language.find(text, (start, end, offsets) => {
          if (owners.slice(start, end).every(owner => owner == language))
            for (const offset of offsets) breaks[start + offset] = "\xad";
        });
    run.map((node, index) => {
      const source = sources[index],
        written = source.replace(/[^]/g, unit => (breaks[position++] || "") + unit);
      versions.set(node, [source, written]);
      if (node.data && node.data != written) rewrite(node, written);
    });
  },
  // The block around `target`, and with `isDeep` the blocks within that too.
  hyphenateBlock = (target, isDeep) => {
    const run = [],
      visit = parent => {
        for (const node of parent.childNodes)
          if (node.nodeType == 3 || node.localName == "wbr") run.push(node);
          else if (node.localName)
            if (isInline(node)) visit(node);
            else {
              hyphenateRun(run.splice(0));
              if (isDeep) hyphenateBlock(node, isDeep);
            }
      };
    visit(target);
    hyphenateRun(run);
  },
  observer = new MutationObserver(changes => {
    const blocks = new Map(),
      note = (node, isDeep) => {
        if (!node.isConnected) return;
        while (node.parentNode && (!node.localName || isInline(node))) node = node.parentNode;
        blocks.set(node, isDeep || blocks.get(node));
      };
    for (const change of changes) {
      note(change.target, change.attributeName);
      for (const node of change.addedNodes)
        note(node, node.localName && (node.firstElementChild || !isInline(node)));
    }
    blocks.forEach((isDeep, node) => hyphenateBlock(node, isDeep));
    // What is queued now is our own doing.
    observer.takeRecords();
  }),
  refresh = () => {
    const selection = getSelection();
    edges = [];
    for (let index = selection.rangeCount; index--; ) {
      const range = selection.getRangeAt(index);
      edges.push(range.startOffset, range.endOffset);
    }
    hyphenateBlock(document, 1);
    observer.takeRecords();
  },
  // The browser and the page's own handlers copy a page that has none of our soft hyphens.
  // They are back before it is drawn again.
  liftForCopy = () => {
    isCopying = 1;
    refresh();
    requestAnimationFrame(() => {
      isCopying = 0;
      refresh();
    });
  },
  // A drag has its data before any script hears of it.
  cleanDrag = event => {
    const transfer = event.dataTransfer,
      kept = [...authored, event.target.value].join();
    for (const type of transfer.types) {
      const text = transfer.getData(type);
      if (/\xad/.test(text))
        transfer.setData(
          type,
          text.replace(wordPattern, word => {
            const bare = word.replace(/\xad/g, "");
            // The author's word, or a part of it that is no word of ours.
            return kept.includes(word) && remembered.has(word) >= remembered.has(bare) ? word : bare;
          })
        );
    }
  };

if (languages.push({ "codes": codes, "subtags": subtags, "find": findBreaks }) == 1) {
  languages.start = () => {
    refresh();
    observer.observe(document, {
      "subtree": true,
      "childList": true,
      "characterData": true,
      "attributeFilter": ["lang", "contenteditable", "data-no-hyphens"]
    });
  };
  listen("copy", liftForCopy, true);
  listen("cut", liftForCopy, true);
  listen("dragstart", cleanDrag, true);
}
document.readyState == "loading" ? listen("DOMContentLoaded", languages.start) : languages.start();
