// Keeping a page hyphenated. The first script on it does so for every language.

const languages = (self[Symbol.for("hyphenator")] ||= []),
  // These two follow the HTML reader.
  protectedNames =
    "code,pre,kbd,samp,var,tt,math,svg,listing,plaintext,option,select,datalist," +
    "script,style,title,textarea,xmp,iframe,noembed,noframes,noscript",
  inlineNames =
    /^([abisu]|abbr|acronym|bd[io]|big|cite|code|data|del|dfn|em|font|ins|kbd|label|mark|[nw]o?br|samp|small|span|strike|strong|time|tt|var)$/,
  // Each text node as its author wrote it and as we left it, to tell whose soft hyphens it has.
  versions = new WeakMap(),
  isInline = element =>
    inlineNames.test(element.localName) &&
    /^(inline|contents)$/.test(getComputedStyle(element).display),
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
  hyphensOf = element => getComputedStyle(element).hyphens,
  isInAuto = element => element && (hyphensOf(element) == "auto" || isInAuto(element.parentElement)),
  // `manual` is every page's default. Inside `auto`, it is how authors keep a part whole.
  staysWhole = element => hyphensOf(element) == "none" || (hyphensOf(element) == "manual" && isInAuto(element)),
  languageOf = element => {
    const tagged = element.closest("[lang],[xml\\:lang]");
    return (
      !element.isContentEditable &&
      !element.closest("nobr") &&
      !staysWhole(element) &&
      closestLanguage(tagged ? tagged.getAttribute("xml:lang") ?? tagged.getAttribute("lang") : "")
    );
  },
  // A word that touches this sign stays whole.
  unreadable = text => "\ufffd".repeat(text.length),
  // `run` holds the text nodes between two block edges, and any <wbr>.
  hyphenateRun = run => {
    let text = "",
      position = 0;
    const owners = [],
      breaks = [],
      sources = run.map(node => {
        const [original, written] = versions.get(node) || ["", ""],
          source = node.data?.replace(written, () => original) ?? " ",
          element = node.parentNode,
          isProtected = node.localName || element.closest(protectedNames),
          language = !isProtected && /\S/.test(source) && languageOf(element);
        // Braces hold template code.
        text += isProtected
          ? unreadable(source)
          : source.replace(/{{[^{}]*}}|{%[^{}]*%}/g, unreadable);
        while (owners.length < text.length) owners.push(language);
        return source;
      });
    for (const language of new Set(owners))
      if (language)
        language.find(text, (start, end, offsets) => {
          if (owners.slice(start, end).every(owner => owner == language))
            for (const offset of offsets) breaks[start + offset] = "\xad";
        });
    run.forEach((node, index) => {
      const source = sources[index],
        written = source.replace(/[^]/g, unit => (breaks[position++] || "") + unit);
      versions.set(node, [source, written]);
      if (node.data && node.data != written) node.data = written;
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
  withoutHyphens = text => text.replaceAll("\xad", "");

if (languages.push({ "codes": codes, "subtags": subtags, "find": findBreaks }) == 1) {
  languages.start = () => {
    hyphenateBlock(document, 1);
    observer.observe(document, {
      "subtree": true,
      "childList": true,
      "characterData": true,
      "attributeFilter": ["lang", "contenteditable"]
    });
  };
  addEventListener("copy", event => {
    const selection = getSelection(),
      text = "" + selection,
      holder = document.createElement("div");
    if (event.defaultPrevented || event.target.closest?.("input,textarea") || !/\xad/.test(text))
      return;
    for (let index = 0; index < selection.rangeCount; index++)
      holder.append(selection.getRangeAt(index).cloneContents());
    event.clipboardData.setData("text/plain", withoutHyphens(text));
    event.clipboardData.setData("text/html", withoutHyphens(holder.innerHTML));
    event.preventDefault();
  });
}
document.readyState == "loading"
  ? addEventListener("DOMContentLoaded", languages.start)
  : languages.start();
