@turbulent @jet
Feature: The turbulent round jet

  Scenario Outline: A round jet in still air, <model>
    The nozzle is Antonia and Bilger's. The speed is our choice, and the far field does not depend on it. The profile
    has the plane jet's allowance. Models that suit the plane jet spread the round one about a third too fast, and
    the shear stress is too large with it. Nothing acts on the jet, so it must keep the nozzle's momentum.

    Given a round-jet flow with:
      | slot          | 0.00528    |
      | jet-velocity  | 100        |
      | edge-velocity | 0          |
      | viscosity     | 1.45747e-5 |
      | length        | 1.4        |
      | model         | <model>    |
    When it is solved
    And the claims are drawn in the figure "Round jet"
    Then u_excess_ratio against y_over_half_width matches "panchapakesan-lumley-1993-round-jet" within 0.04 RMS
    And uv_over_u0sq deviates from column "uv_over_um2" of "panchapakesan-lumley-1993-round-jet-uv" by <stress> on average for y_over_half_width from 0.3 to 1.3
    Given the source is "Panchapakesan and Lumley (1993), quoted second-hand", which is measured
    Then spreading_rate deviates from 0.096 by <spreading>
    Given the source is "the momentum integral, jet-velocity^2 times the nozzle's area", which is exact
    Then momentum is 0.218956 within 0.5%

    Examples:
      | model            | spreading    | stress       |
      | algebraic-stress | +33% to +43% | +40% to +60% |
      | k-epsilon        | +21% to +31% | +20% to +40% |

  Scenario Outline: A round jet in a moving stream, <model>
    Kim and Chen give no speeds for Antonia and Bilger's jet, so these are our choice: put the measured ones here
    when the data are added. The allowance is that of the jet in still air.

    Given a round-jet flow with:
      | slot          | 0.00528    |
      | jet-velocity  | 100        |
      | edge-velocity | 25         |
      | viscosity     | 1.45747e-5 |
      | length        | 1.4        |
      | model         | <model>    |
    When it is solved
    Then u_excess_ratio against y_over_half_width matches "antonia-bilger-1973-round-jet" within 0.04 RMS

    Examples:
      | model            |
      | algebraic-stress |
      | k-epsilon        |
