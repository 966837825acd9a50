@turbulent @channel @own-method
Feature: Finite volumes in a channel

  Scenario Outline: Each model's own log layer, <model>
    Where the stress is constant and viscosity is negligible, the equations give nu_t = kappa u_tau y. For the k-omega
    models kappa^2 = sqrt(beta*) (beta / beta* - gamma) / sigma_omega. The allowance is 0.1% for the fall of the stress
    over this range, and 0.2% for what is left of the viscous terms.

    Given a channel flow with:
      | re-tau | 1e8     |
      | model  | <model> |
    When it is solved
    And the source is "the log-layer solution of the model's equations", which is exact
    Then nut_over_nu matches the formula "<kappa> * y_plus" within 0.3% for y_plus from 2e4 to 1e5

    Examples:
      | model            | kappa   |
      | spalart-allmaras | 0.41    |
      | sst              | 0.41    |
      | sst-2003         | 0.40825 |
      | wilcox-2006      | 0.4     |

  Scenario Outline: Order of the finite volumes in a channel, <model>
    The scheme is of second order, wall included. The finest grid is the default, which is promised to 0.05%.

    Given a channel flow with:
      | re-tau | 2000    |
      | model  | <model> |
    When it is refined by 0.25, 0.5, 1
    Then the observed order of u_bulk is between 1.8 and 2.2
    And the GCI of u_bulk is below 0.0005

    Examples:
      | model            |
      | spalart-allmaras |
      | sst              |
      | sst-2003         |
      | wilcox-2006      |

  Scenario: The variant noft2 gives the same channel
    The term f_t2 acts only where nu-tilde is below about three times the viscosity, deep in the sublayer. The
    allowance is the grid's 0.05%.

    Given a channel flow with:
      | re-tau | 2000             |
      | model  | spalart-allmaras |
    When it is solved
    And the result is kept as "standard"
    Given variant = noft2
    When it is solved
    Then u against y matches the result "standard" within 0.05%

  Scenario Outline: The channel by a second program, <model>
    NASA's tables leave 1% unexplained, which hides a slip in the weaker constants. The second program is good to 0.01%,
    and this grid to 0.005%.

    Given a channel flow with:
      | re-tau | 395     |
      | model  | <model> |
      | refine | 2       |
    When it is solved
    And the source is "a separate program with another discretisation, extrapolated; unpublished", which is simulation
    Then u_centre is <centre> within 0.015%
    And u_bulk is <bulk> within 0.015%

    Examples:
      | model            | centre | bulk   |
      | spalart-allmaras | 19.997 | 17.650 |
      | sst              | 19.414 | 17.221 |
      | sst-2003         | 19.467 | 17.265 |
      | wilcox-2006      | 19.759 | 17.410 |

  Scenario Outline: Baseline of the wall-resolved channel, <model>
    Given a channel flow with:
      | re-tau    | 395     |
      | model     | <model> |
      | cells     | 24      |
      | tolerance | 1e-10   |
    When it is solved
    Then the result is unchanged from baseline "rans-channel-<model>"

    Examples:
      | model            |
      | spalart-allmaras |
      | sst              |
      | sst-2003         |
      | wilcox-2006      |
