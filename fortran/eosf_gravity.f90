!> TEOS-10's gravity in the ocean.
module eosf_gravity
   use eosf_constants, only: wp
   use eosf_height, only: gravity
   use eosf_teos75, only: z_from_p
   implicit none
   private
   public :: grav

contains

   !> In m/s2, at a latitude in degrees and a sea pressure in dbar.
   elemental real(wp) function grav(lat, p)
      real(wp), intent(in) :: lat, p
      grav = gravity(lat, z_from_p(p, lat))
   end function grav

end module eosf_gravity
