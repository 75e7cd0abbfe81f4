!> The working precision and the constants that equations share.
module eosf_constants
   use, intrinsic :: iso_fortran_env, only: int64, real64
   implicit none
   private

   integer, parameter, public :: wp = real64
   !> Points that a kernel takes at a time: they stay in the L1 cache.
   integer, parameter, public :: chunk = 512
   real(wp), parameter, public :: nan = &
      transfer(9221120237041090560_int64, 1.0_wp)

   real(wp), parameter, public :: pa_per_dbar = 1.0e4_wp
   real(wp), parameter, public :: bar_per_dbar = 0.1_wp
   real(wp), parameter, public :: celsius_zero = 273.15_wp  ! K

   !> Standard seawater: practical, and Absolute Salinity in g/kg.
   real(wp), parameter, public :: standard_sp = 35.0_wp
   real(wp), parameter, public :: standard_sa = 35.16504_wp
   !> TEOS-10's salinity scale in g/kg.
   real(wp), parameter, public :: teos10_su = 40*standard_sa/standard_sp

   !> Potential enthalpy per kelvin of Conservative Temperature, J/(kg K).
   real(wp), parameter, public :: teos10_cp0 = 3991.86795711963_wp
   real(wp), parameter, public :: jackett06_cp0 = 3992.10322329649_wp

   !> Kernels give density less this, in kg/m3, and specific volume less its
   !> inverse, which is exact. Both differences are free of cancellation.
   real(wp), parameter, public :: pivot = 1024

   !> What an anomaly lacks if no reference is given: kg/m3, and m3/kg.
   real(wp), parameter, public :: usual_rho_ref = 1000
   real(wp), parameter, public :: usual_specvol_ref = 1.0e-3_wp

   !> EOS-80's temperatures are on the IPTS-68 scale.
   real(wp), parameter, public :: t68_per_t90 = 1.00024_wp

   !> Larger magnitudes are fill values.
   real(wp), parameter, public :: largest_datum = 1.0e10_wp

end module eosf_constants
