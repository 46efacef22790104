// Times are typed and shown in the browser's own time zone.
function showTimes() {
  for (const time of document.querySelectorAll('time')) {
    time.textContent = new Date(Number(time.dataset.millis))
      .toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  }
}

document.getElementById('compose')?.addEventListener('submit', event => {
  const typed = document.getElementById('local-time').value;
  event.target.elements.due.value = typed && new Date(typed).toISOString();
});

document.querySelector('[name=picture]')?.addEventListener('change', ({ target }) => {
  target.setCustomValidity(target.files[0]?.size > 5 << 20 ? 'This picture is over 5 MB.' : '');
});

// Keeps the lists up to date, and leaves a half-written post alone.
let shown = document.getElementById('live')?.innerHTML;
if (shown) {
  showTimes();
  setInterval(async () => {
    const page = new DOMParser().parseFromString(await (await fetch('/')).text(), 'text/html');
    const fresh = page.getElementById('live');
    if (fresh && fresh.innerHTML !== shown) {
      shown = fresh.innerHTML;
      document.getElementById('live').replaceWith(fresh);
      showTimes();
    }
  }, 2000);
}
