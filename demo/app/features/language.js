// Sets `lang` on the clock, and on the package's widgets that do not follow it. The page's own text stays English.
define(["dijit/registry", "../controls", "../memory"], function (registry, controls, memory) {
  // Egypt's Arabic and Persian show their own digits; Persian has no bundle, so its words are English.
  const TAGS = (
    "en ar-EG bg bs ca cs da de el es et fa fi fr he hi hr hu id it ja ko lt lv nb nl pl pt-BR pt-PT ro ru " +
    "sk sl sr sv th tr uk vi zh-CN zh-HK zh-TW"
  ).split(" ");

  return function language(demo) {
    const names = TAGS.map((tag) => [tag, new Intl.DisplayNames([tag, "en"], { type: "language" }).of(tag)]);
    demo.lang = demo.clock.get("lang");
    const languageOf = (tag) => tag.split("-")[0];
    const chosen =
      TAGS.find((tag) => tag.toLowerCase() === demo.lang) ??
      TAGS.find((tag) => languageOf(tag) === languageOf(demo.lang));
    const select = controls.addSelect("language", "Widgets’ language", Object.fromEntries(names), chosen, choose);
    for (const option of select.options) option.lang = option.value;

    function choose(tag) {
      demo.lang = select.value = tag;
      memory.store("language", { tag, insteadOf: chosen });
      for (const widget of registry.toArray()) {
        // A widget inside another of ours gets its language from that one.
        const isOurs = (each) => /^custom\./.test(each?.declaredClass);
        if (isOurs(widget) && !isOurs(widget.getParent()) && !widget.get("clock")) widget.set("lang", tag);
      }
    }

    // A new `?locale=` wins over an earlier choice.
    const { tag, insteadOf } = memory.recall("language") ?? {};
    if (TAGS.includes(tag) && insteadOf === chosen) choose(tag);
  };
});
