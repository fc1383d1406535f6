// Counts down the last hour of a hand-in page. The server gives the time that is left, since this device's clock may be wrong.
const timeLeft = document.querySelector("#time-left[data-seconds]:not([data-seconds=''])");
const closesAt = timeLeft ? Date.now() + 1000 * timeLeft.dataset.seconds : Infinity;
const secondsLeft = () => (closesAt - Date.now()) / 1000;

function showTimeLeft() {
  const minutes = Math.floor(secondsLeft() / 60);
  if (minutes < 24 * 60) {
    document.getElementById("deadline-near")?.toggleAttribute("hidden", minutes < 0);
  }

  if (minutes < 60) {
    timeLeft.textContent = minutes < 0 ? say("time-up") : minutes === 0 ? say("minute-left") : say("minutes-left", { minutes });
  }
}

if (timeLeft) {
  showTimeLeft();
  setInterval(showTimeLeft, 1000);
}
