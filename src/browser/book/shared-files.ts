/** Gives links and players the files that the book holds only once. */
export function handOutSharedFiles(): void {
  for (const attribute of ['href', 'src', 'poster']) {
    for (const user of document.querySelectorAll<HTMLElement>(`[data-shared-${attribute}]`)) {
      const holder = document.getElementById(user.getAttribute(`data-shared-${attribute}`) ?? '');
      user.setAttribute(attribute, holder?.getAttribute('href') ?? '');
      if (attribute === 'href') user.setAttribute('download', user.dataset.name ?? '');
    }
  }
  for (const holder of document.querySelectorAll<HTMLElement>('.shared-file')) holder.hidden = true;
}
