!> Height and pressure by teos75.
module eosf_teos75_height
   use eosf_constants, only: wp, pa_per_dbar
   use eosf_gravity, only: gravity, height_of, gravity_gradient
   use eosf_teos75_terms, only: standard_enthalpy, standard_volume
   implicit none
   private
   public :: z_from_p, p_from_z, z_at, p_at, grav

contains

   include "eosf_height.inc"

end module eosf_teos75_height
