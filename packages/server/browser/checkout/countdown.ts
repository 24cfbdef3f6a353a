const URGENT_SECONDS = 300;

function spell(seconds: number): string {
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  if (days) return `${days} d ${hours} h`;
  const twoDigits = (count = 0): string => String(count).padStart(2, '0');
  return `${hours ? `${hours}:` : ''}${twoDigits(minutes)}:${twoDigits(seconds % 60)}`;
}

/** Counts down from what the server says is left, as the device's clock may be wrong. Returns the way to correct it. */
export function startCountdown(secondsLeft: number): (secondsLeft: number) => void {
  let endsAtMs = Number.NEGATIVE_INFINITY;

  function draw(): void {
    const countdown = document.getElementById('countdown');
    if (!countdown) return;
    const seconds = Math.max(0, Math.floor((endsAtMs - performance.now()) / 1000));
    countdown.textContent = spell(seconds);
    countdown.parentElement?.classList.toggle('urgent', seconds < URGENT_SECONDS);
  }

  function correct(seconds: number): void {
    const saidMs = performance.now() + seconds * 1000;
    // The server rounds to seconds, and following that would make the count stutter.
    if (Math.abs(saidMs - endsAtMs) > 2000) endsAtMs = saidMs;
    draw();
  }

  correct(secondsLeft);
  setInterval(draw, 250);
  return correct;
}
