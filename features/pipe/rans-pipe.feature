@turbulent @pipe @own-method
Feature: Finite volumes in a pipe

  Scenario Outline: Order of the finite volumes in a pipe, <model>
    The scheme is of second order, wall included. The finest grid is the default, which is promised to 0.05%.

    Given a pipe flow with:
      | re-tau | 1e5     |
      | model  | <model> |
    When it is refined by 0.25, 0.5, 1
    Then the observed order of u_bulk is between 1.8 and 2.2
    And the GCI of u_bulk is below 0.0005

    Examples:
      | model            |
      | spalart-allmaras |
      | sst              |
      | wilcox-2006      |
