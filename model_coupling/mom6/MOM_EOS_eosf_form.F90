!> One of eosf's equations, as a class of MOM6's. Pressure is in Pa.
!> Each call has its own formula, at the end, for a point and for a row.
module MOM_EOS_eosf_form
   use MOM_EOS_base_type, only: EOS_base
   include "uses"
   implicit none
   private
   public :: replace

   integer, parameter :: wp = kind(1.0)

   type, extends(EOS_base) :: eosf_EOS
      class(EOS_base), allocatable :: stock
      logical :: keeps_curvature = .false.  ! stock's second derivatives
   contains
      procedure :: density_elem, density_anomaly_elem
      procedure :: spec_vol_elem, spec_vol_anomaly_elem
      procedure :: calculate_density_derivs_elem => slopes_elem
      procedure :: calculate_specvol_derivs_elem => volume_slopes_elem
      procedure :: calculate_density_second_derivs_elem => curvature_elem
      procedure :: calculate_compress_elem => compression_elem
      procedure :: calculate_density_derivs_scalar => slopes_scalar
      procedure :: calculate_density_second_derivs_scalar => curvature_scalar
      procedure :: calculate_density_array => density_array
      procedure :: calculate_spec_vol_array => volume_array
      procedure :: calculate_density_derivs_array => slopes_array
      procedure :: calculate_specvol_derivs_array => volume_slopes_array
      procedure :: calculate_density_second_derivs_array => curvature_array
      procedure :: calculate_compress_array => compression_array
      procedure :: EOS_fit_range
   end type eosf_EOS

contains

   subroutine replace(form, keeps_curvature)
      class(EOS_base), allocatable, intent(inout) :: form
      logical, intent(in) :: keeps_curvature
      type(eosf_EOS), allocatable :: new
      allocate (new)
      new%keeps_curvature = keeps_curvature
      call move_alloc(form, new%stock)
      call move_alloc(new, form)
   end subroutine replace

   elemental real(wp) function density_elem( &
      this, t, s, pressure)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      call density(s, t, pressure, density_elem)
   end function density_elem

   elemental real(wp) function density_anomaly_elem( &
      this, t, s, pressure, rho_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure, rho_ref
      call density_less(s, t, pressure, rho_ref, density_anomaly_elem)
   end function density_anomaly_elem

   elemental real(wp) function spec_vol_elem( &
      this, t, s, pressure)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      call volume(s, t, pressure, spec_vol_elem)
   end function spec_vol_elem

   elemental real(wp) function spec_vol_anomaly_elem( &
      this, t, s, pressure, spv_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure, spv_ref
      call volume_less(s, t, pressure, spv_ref, spec_vol_anomaly_elem)
   end function spec_vol_anomaly_elem

   elemental subroutine slopes_elem(this, t, s, pressure, drho_dt, drho_ds)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(out) :: drho_dt, drho_ds
      call slopes_scalar(this, t, s, pressure, drho_dt, drho_ds)
   end subroutine slopes_elem

   elemental subroutine volume_slopes_elem( &
      this, t, s, pressure, dsv_dt, dsv_ds)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(inout) :: dsv_dt, dsv_ds
      call volume_slopes(s, t, pressure, dsv_ds, dsv_dt)
   end subroutine volume_slopes_elem

   elemental subroutine curvature_elem(this, t, s, pressure, &
      drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(inout) :: drho_ds_ds, drho_ds_dt, drho_dt_dt
      real(wp), intent(inout) :: drho_ds_dp, drho_dt_dp
      call curvature_scalar(this, t, s, pressure, &
         drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp)
   end subroutine curvature_elem

   elemental subroutine compression_elem(this, t, s, pressure, rho, drho_dp)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(out) :: rho, drho_dp
      call compression(s, t, pressure, rho, drho_dp)
   end subroutine compression_elem

   !> MOM6 calls these two, and not their elemental forms, for a point.
   pure subroutine slopes_scalar(this, t, s, p, drho_dt, drho_ds)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, p
      real(wp), intent(out) :: drho_dt, drho_ds
      call slopes(s, t, p, drho_ds, drho_dt)
   end subroutine slopes_scalar

   pure subroutine curvature_scalar(this, t, s, pressure, &
      drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(out) :: drho_ds_ds, drho_ds_dt, drho_dt_dt
      real(wp), intent(out) :: drho_ds_dp, drho_dt_dp
      if (this%keeps_curvature) then
         call this%stock%calculate_density_second_derivs_elem( &
            t, s, pressure, &
            drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp)
      else
         call curvature(s, t, pressure, &
            drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp)
      end if
   end subroutine curvature_scalar

   subroutine density_array(this, t, s, pressure, &
      rho, start, npts, rho_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in), dimension(:) :: t, s, pressure
      real(wp), intent(out), dimension(:) :: rho
      integer, intent(in) :: start, npts
      real(wp), intent(in), optional :: rho_ref
      integer :: i, j
      i = start
      j = start + npts - 1
      if (present(rho_ref)) then
         call density_less_row(npts, s(i:j), t(i:j), pressure(i:j), &
            rho_ref, rho(i:j))
      else
         call density_row(npts, s(i:j), t(i:j), pressure(i:j), &
            rho(i:j))
      end if
   end subroutine density_array

   subroutine volume_array(this, t, s, pressure, &
      specvol, start, npts, spv_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in), dimension(:) :: t, s, pressure
      real(wp), intent(out), dimension(:) :: specvol
      integer, intent(in) :: start, npts
      real(wp), intent(in), optional :: spv_ref
      integer :: i, j
      i = start
      j = start + npts - 1
      if (present(spv_ref)) then
         call volume_less_row(npts, s(i:j), t(i:j), pressure(i:j), &
            spv_ref, specvol(i:j))
      else
         call volume_row(npts, s(i:j), t(i:j), pressure(i:j), &
            specvol(i:j))
      end if
   end subroutine volume_array

   subroutine slopes_array(this, t, s, pressure, &
      drho_dt, drho_ds, start, npts)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in), dimension(:) :: t, s, pressure
      real(wp), intent(out), dimension(:) :: drho_dt, drho_ds
      integer, intent(in) :: start, npts
      integer :: i, j
      i = start
      j = start + npts - 1
      call slopes_row(npts, s(i:j), t(i:j), pressure(i:j), &
         drho_ds(i:j), drho_dt(i:j))
   end subroutine slopes_array

   subroutine volume_slopes_array(this, t, s, pressure, &
      dsv_dt, dsv_ds, start, npts)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in), dimension(:) :: t, s, pressure
      real(wp), intent(inout), dimension(:) :: dsv_dt, dsv_ds
      integer, intent(in) :: start, npts
      integer :: i, j
      i = start
      j = start + npts - 1
      call volume_slopes_row(npts, s(i:j), t(i:j), pressure(i:j), &
         dsv_ds(i:j), dsv_dt(i:j))
   end subroutine volume_slopes_array

   subroutine curvature_array(this, t, s, pressure, &
      drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp, &
      start, npts)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in), dimension(:) :: t, s, pressure
      real(wp), intent(out), dimension(:) :: &
         drho_ds_ds, drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp
      integer, intent(in) :: start, npts
      integer :: i, j
      i = start
      j = start + npts - 1
      if (this%keeps_curvature) then
         call this%stock%calculate_density_second_derivs_array( &
            t, s, pressure, drho_ds_ds, drho_ds_dt, drho_dt_dt, &
            drho_ds_dp, drho_dt_dp, start, npts)
      else
         call curvature_row(npts, s(i:j), t(i:j), pressure(i:j), &
            drho_ds_ds(i:j), drho_ds_dt(i:j), drho_dt_dt(i:j), &
            drho_ds_dp(i:j), drho_dt_dp(i:j))
      end if
   end subroutine curvature_array

   subroutine compression_array(this, t, s, pressure, &
      rho, drho_dp, start, npts)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in), dimension(:) :: t, s, pressure
      real(wp), intent(out), dimension(:) :: rho, drho_dp
      integer, intent(in) :: start, npts
      integer :: i, j
      i = start
      j = start + npts - 1
      call compression_row(npts, s(i:j), t(i:j), pressure(i:j), &
         rho(i:j), drho_dp(i:j))
   end subroutine compression_array

   subroutine EOS_fit_range(this, t_min, t_max, s_min, s_max, p_min, p_max)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(out), optional :: t_min, t_max, s_min, s_max
      real(wp), intent(out), optional :: p_min, p_max
      include "fit_range"
   end subroutine EOS_fit_range
   include "formulas"

end module MOM_EOS_eosf_form
