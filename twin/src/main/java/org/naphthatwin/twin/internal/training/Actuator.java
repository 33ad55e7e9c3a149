package org.naphthatwin.twin.internal.training;

/** A valve that lags behind its demand, travels at a limited speed and stops at 0 and 1. */
final class Actuator {
  /**
   * In seconds.
   *
   * @param strokeTime the least time from shut to open
   */
  record Response(double lag, double strokeTime) {}

  private final Response response;
  private double position;

  Actuator(Response response) {
    this.response = response;
  }

  double position() {
    return position;
  }

  void place(double where) {
    position = Lag.clamp(where, 0, 1);
  }

  void move(double demand, double seconds) {
    double travel = seconds / response.strokeTime();
    double lagged = Lag.follow(position, demand, response.lag(), seconds);
    place(Lag.clamp(lagged, position - travel, position + travel));
  }

  void transfer(Archive archive) {
    position = archive.number(position);
  }
}
