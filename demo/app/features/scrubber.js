// The page's one time control. It sets the clock, which everything else follows.
define(["custom/TimeScrubber"], function (TimeScrubber) {
  return function scrubber(demo) {
    demo.scrubber = new TimeScrubber({ clock: demo.clock }).placeAt("timeBar");
    demo.scrubber.startup();
  };
});
