import { clickedLink } from '../page/elements.ts';

/** A click swaps a GIF player's poster for its animation, and the next one swaps them back. */
export function initPlayers(): void {
  addEventListener('click', (event) => {
    const link = clickedLink(event, 'a[data-play]');
    const picture = link?.querySelector('img');
    if (!link || !picture) return;
    event.preventDefault();
    const poster = (link.dataset.play ||= picture.src);
    const isPlaying = link.classList.toggle('playing');
    // The box keeps the poster's shape, so the page does not move.
    picture.style.aspectRatio ||= `${picture.width}/${picture.height}`;
    picture.src = isPlaying ? link.href : poster;
  });
}
