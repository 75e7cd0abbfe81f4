!> Any equation of eosf, as a MOM6 equation of state. See docs/coupling.md.
!> MOM6's reals must be double, and its pressure is in Pa.
module MOM_EOS_eosf
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use MOM_EOS_base_type, only: EOS_base
   use eosf, only: eos_t, eos_from_model, eos_rho, eos_specvol
   implicit none
   private
   public :: use_eosf

   real(wp), parameter :: pa_per_dbar = 1.0e4_wp

   type, extends(EOS_base) :: eosf_EOS
      class(eos_t), allocatable :: eos
      class(EOS_base), allocatable :: stock  ! knows the fit's range
   contains
      procedure :: density_elem, density_anomaly_elem
      procedure :: spec_vol_elem, spec_vol_anomaly_elem
      procedure :: calculate_density_derivs_elem => slopes
      procedure :: calculate_specvol_derivs_elem => volume_slopes
      procedure :: calculate_density_second_derivs_elem => curvature
      procedure :: calculate_compress_elem => compression
      procedure :: EOS_fit_range
      procedure :: calculate_density_array => density_row
      procedure :: calculate_density_derivs_array => slopes_row
   end type eosf_EOS

contains

   !> Replaces one of MOM6's nonlinear equations by eosf's of that name.
   subroutine use_eosf(selector, form)
      character(len=*), intent(in) :: selector
      class(EOS_base), allocatable, intent(inout) :: form
      type(eosf_EOS), allocatable :: new
      integer :: stat
      if (selector == "LINEAR") return  ! which has the run's parameters
      allocate (new)
      call eos_from_model("MOM6", selector, new%eos, stat)
      if (stat /= 0) error stop "export this equation with eosf fortran"
      call move_alloc(form, new%stock)
      call move_alloc(new, form)
   end subroutine use_eosf

   elemental real(wp) function density_elem(this, t, s, pressure)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      density_elem = this%eos%at(eos_rho, s, t, pressure/pa_per_dbar)
   end function density_elem

   elemental real(wp) function spec_vol_elem(this, t, s, pressure)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      spec_vol_elem = this%eos%at(eos_specvol, s, t, pressure/pa_per_dbar)
   end function spec_vol_elem

   elemental real(wp) function density_anomaly_elem( &
      this, t, s, pressure, rho_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure, rho_ref
      real(wp) :: x(1)
      call this%eos%rho_anomaly([s], [t], pressure/pa_per_dbar, x, rho_ref)
      density_anomaly_elem = x(1)
   end function density_anomaly_elem

   elemental real(wp) function spec_vol_anomaly_elem( &
      this, t, s, pressure, spv_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure, spv_ref
      real(wp) :: x(1)
      call this%eos%specvol_anomaly([s], [t], pressure/pa_per_dbar, x, spv_ref)
      spec_vol_anomaly_elem = x(1)
   end function spec_vol_anomaly_elem

   elemental subroutine slopes(this, t, s, pressure, drho_dt, drho_ds)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(out) :: drho_dt, drho_ds
      real(wp) :: by_s(1), by_t(1)
      call this%eos%rho_first_derivatives( &
         [s], [t], pressure/pa_per_dbar, by_s, by_t)
      drho_ds = by_s(1)
      drho_dt = by_t(1)
   end subroutine slopes

   elemental subroutine volume_slopes(this, t, s, pressure, dsv_dt, dsv_ds)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(inout) :: dsv_dt, dsv_ds
      real(wp) :: by_s(1), by_t(1)
      call this%eos%specvol_first_derivatives( &
         [s], [t], pressure/pa_per_dbar, by_s, by_t)
      dsv_ds = by_s(1)
      dsv_dt = by_t(1)
   end subroutine volume_slopes

   elemental subroutine curvature(this, t, s, pressure, drho_ds_ds, &
      drho_ds_dt, drho_dt_dt, drho_ds_dp, drho_dt_dp)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(inout) :: drho_ds_ds, drho_ds_dt, drho_dt_dt
      real(wp), intent(inout) :: drho_ds_dp, drho_dt_dp
      real(wp), dimension(1) :: ss, st, tt, sp, tp
      call this%eos%rho_second_derivatives( &
         [s], [t], pressure/pa_per_dbar, ss, st, tt, sp, tp)
      drho_ds_ds = ss(1)
      drho_ds_dt = st(1)
      drho_dt_dt = tt(1)
      drho_ds_dp = sp(1)
      drho_dt_dp = tp(1)
   end subroutine curvature

   elemental subroutine compression(this, t, s, pressure, rho, drho_dp)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t, s, pressure
      real(wp), intent(out) :: rho, drho_dp
      real(wp), dimension(1) :: by_s, by_t, by_p
      call this%eos%rho_first_derivatives( &
         [s], [t], pressure/pa_per_dbar, by_s, by_t, by_p)
      rho = this%density_elem(t, s, pressure)
      drho_dp = by_p(1)
   end subroutine compression

   subroutine density_row(this, t, s, pressure, rho, start, npts, rho_ref)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t(:), s(:), pressure(:)
      real(wp), intent(out) :: rho(:)
      integer, intent(in) :: start, npts
      real(wp), intent(in), optional :: rho_ref
      associate (i => start, j => start + npts - 1)
         if (present(rho_ref)) then
            call this%eos%rho_anomaly(s(i:j), t(i:j), &
               pressure(i:j)/pa_per_dbar, rho(i:j), rho_ref)
         else
            call this%eos%rho( &
               s(i:j), t(i:j), pressure(i:j)/pa_per_dbar, rho(i:j))
         end if
      end associate
   end subroutine density_row

   subroutine slopes_row(this, t, s, pressure, drho_dt, drho_ds, start, npts)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(in) :: t(:), s(:), pressure(:)
      real(wp), intent(out) :: drho_dt(:), drho_ds(:)
      integer, intent(in) :: start, npts
      associate (i => start, j => start + npts - 1)
         call this%eos%rho_first_derivatives(s(i:j), t(i:j), &
            pressure(i:j)/pa_per_dbar, drho_ds(i:j), drho_dt(i:j))
      end associate
   end subroutine slopes_row

   subroutine EOS_fit_range(this, t_min, t_max, s_min, s_max, p_min, p_max)
      class(eosf_EOS), intent(in) :: this
      real(wp), intent(out), optional :: t_min, t_max, s_min, s_max, p_min, p_max
      call this%stock%EOS_fit_range(t_min, t_max, s_min, s_max, p_min, p_max)
   end subroutine EOS_fit_range

end module MOM_EOS_eosf
