// The tabs over the three results. Arrow keys move between them.
const tabs = [...document.querySelectorAll<HTMLButtonElement>('[role="tab"]')];

export function showTab(index: number): void {
  tabs.forEach((tab, each) => {
    tab.setAttribute("aria-selected", String(each === index));
    tab.tabIndex = each === index ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls")!)!.hidden = each !== index;
  });
}

tabs.forEach((tab, index) => {
  tab.onclick = () => showTab(index);
  tab.onkeydown = ({ key }) => {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[key];
    if (!step) return;
    const next = (index + step) % tabs.length;
    showTab(next);
    tabs[next].focus();
  };
});
