@laminar @navier-stokes
Feature: Taylor and Green's decaying vortex

  Scenario: The vortex decays as exp(-2t/Re)
    The allowance is the solvers' stated accuracy, 0.5% of the peak speed at the start.

    Given a taylor-green flow with:
      | reynolds | 4 |
      | duration | 2 |
    When it is solved
    And the source is "Taylor and Green's exact solution", which is exact
    Then u matches the formula "exp(-1) * cos(y)" within 0.005

  @own-method
  Scenario Outline: Order in time of <scheme>
    The steps are so long that their error is many times that of the mesh. The same meshes give first order with
    theta = 1, which shows that the order is that of the steps. Extrapolation must reach exp(-2) within 1%.

    Given a taylor-green flow with:
      | reynolds  | 1       |
      | duration  | 1       |
      | time-step | <step>  |
      | tolerance | 1e-8    |
      | <key>     | <value> |
    When it is solved by <method>
    And it is refined by 0.5, 1, 2
    Then the observed order of psi_centre is between <low> and <high>
    And the source is "Taylor and Green's exact solution", which is exact
    And the extrapolated psi_centre is 0.135335 within 1%

    Examples:
      | scheme              | method            | key    | value    | step | low | high |
      | the half-way scheme | finite-element    | theta  | 0.5      | 0.25 | 1.8 | 2.2  |
      | the backward scheme | finite-element    | theta  | 1        | 0.05 | 0.8 | 1.2  |
      | the implicit scheme | finite-difference | scheme | implicit | 0.05 | 0.8 | 1.2  |

  @own-method
  Scenario: Order of the explicit scheme
    Its stable step shrinks with the square of the spacing, so its error in time, of first order in the step, is of
    second order in the mesh.

    Given a taylor-green flow with:
      | reynolds | 1        |
      | duration | 0.5      |
      | scheme   | explicit |
    When it is solved by finite-difference
    And it is refined by 0.25, 0.5, 1
    Then the observed order of psi_centre is between 1.8 and 2.2
    And the source is "Taylor and Green's exact solution", which is exact
    And the extrapolated psi_centre is 0.367879 within 0.1%
