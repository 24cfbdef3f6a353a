const SHOWN_MS = 1800;

/** Copies a button's value, and says what happened. */
export async function copyFrom(button: HTMLButtonElement): Promise<string> {
  const text = String(button.dataset.copy);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page on plain HTTP has no clipboard object, but may still copy by the older command.
    getSelection()?.selectAllChildren(button.parentElement?.querySelector('.value') as Element);
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    if (!isCopied) return 'Selected. Copy it with your keyboard or menu.';
  }
  button.classList.add('done');
  setTimeout(() => button.classList.remove('done'), SHOWN_MS);
  return 'Copied';
}
