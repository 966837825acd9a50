@turbulent @pressure-gradient
Feature: Turbulent layers in rising pressure

  Skin friction inferred from profiles gets 5%, as on the flat plates; whatever lies outside that is a known
  deviation. Flows 1100 and 2200 do not close the two-dimensional momentum balance, so theta is not claimed.

  Scenario: Ludwieg and Tillmann's mild adverse gradient, flow 1100
    Downstream the measured layer thickens faster than a two-dimensional one can, and its skin friction falls below
    the model's. The edge curve ends before the last station.

    Given a boundary-layer flow with:
      | edge-velocity | ludwieg-tillmann-1100-edge |
      | viscosity     | 1.55e-5                    |
      | start-x       | 0.782                      |
      | start-theta   | 0.00276                    |
      | length        | 4.25                       |
    When it is solved
    Then cf matches "ludwieg-tillmann-1100-stations" within 5% for x from 0.782 to 3.4
    And shape_factor matches "ludwieg-tillmann-1100-stations" within 5% for x from 0.782 to 3.4
    And cf deviates from "ludwieg-tillmann-1100-stations" by 6% to 21% for x from 3.5 to 4.2

  Scenario: Clauser's equilibrium layer, flow 2200
    Lengths are in feet. The layer enters as a flat plate's, while the measured one is already retarded, so skin
    friction starts high. It ends low: the measured layer grows more slowly than a two-dimensional one.

    Given a boundary-layer flow with:
      | edge-velocity | clauser-2200-stations |
      | viscosity     | 1.65e-4               |
      | start-x       | 6.92                  |
      | start-theta   | 0.028583              |
      | length        | 32.25                 |
    When it is solved
    Then cf deviates from "clauser-2200-stations" by 0.5% to 31% for x from 6.92 to 13
    And cf deviates from "clauser-2200-stations" by -33% to -13% for x from 18 to 32.25
    And shape_factor matches "clauser-2200-stations" within 5% for x from 18 to 32.25

  Scenario: Samuel and Joubert's increasingly adverse gradient
    Their cf is on the inlet speed, not the local one; the data set's note gives the evidence. They give no
    momentum thickness, so the layer is tripped where theirs was, at a speed held constant upstream. The model's trip
    adds none of the thickness that their pins did, so skin friction starts high. From x = 2.9 m the pressure varies
    across the layer, which these equations leave out.

    Given a boundary-layer flow with:
      | edge-velocity | samuel-joubert-1974-edge |
      | viscosity     | 1.541e-5                 |
      | transition-x  | 0.161                    |
      | length        | 3.4                      |
    When it is solved
    And the result column cf_on_inlet = cf * (ue / 26.2)^2
    Then cf_on_inlet matches column "cf" of "samuel-joubert-1974-cf" within 5% for x from 2 to 2.9
    And cf_on_inlet deviates from column "cf" of "samuel-joubert-1974-cf" by 0.5% to 21% for x from 0.855 to 2
    And cf_on_inlet deviates from column "cf" of "samuel-joubert-1974-cf" by -5.5% to 9.5% for x from 2.9 to 3.4
