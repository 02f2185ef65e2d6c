// Small builders for the page's own controls.
define([], function () {
  const element = (tag, properties, ...children) => {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  };

  const addLabel = (parent, ...children) => parent.append(element("label", { className: "page-control" }, ...children));

  /** The functions that add a control to `parent`. */
  const within = (parent) => ({
    /** `choices` maps values to their text. */
    addSelect(id, text, choices, value, onChange) {
      const options = Object.entries(choices).map(([key, name]) => new Option(name, key, false, key === value));
      const select = element("select", { id, onchange: () => onChange(select.value) }, ...options);
      addLabel(parent, element("span", {}, text), select);
      return select;
    },

    addCheckbox(id, text, onChange) {
      const box = element("input", { id, type: "checkbox", onchange: () => onChange(box.checked) });
      addLabel(parent, box, text);
      return box;
    },
  });

  return { element, within, ...within(document.getElementById("toolbar")) };
});
