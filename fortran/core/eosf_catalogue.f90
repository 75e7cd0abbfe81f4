!> The equations, by name.
module eosf_catalogue
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   use eosf_croco_nonlin, only: croco_nonlin_t => equation_t
   use eosf_fits, only: select_fit
   use eosf_kernels, only: traits_t, with_parameters
   use eosf_mdjwf03_mitgcm, only: mdjwf03_mitgcm
   use eosf_teos10_exact, only: teos10_exact
   use eosf_unesco, only: unesco_t => equation_t
   use eosf_idealised, only: linear, linear_mitgcm, linear_mom6, &
      linear_mpas, nemo_seos, roquet2, linear_set, cabbeling_set, &
      cabbeling_thermobaricity_set, freezing_set, second_order_set, &
      simplest_realistic_set, vallis06, vallis06_cabbeling, &
      vallis06_thermal
   implicit none
   private
   public :: eos_select, lower_case

   integer, parameter, public :: eos_unknown_name = 1
   integer, parameter, public :: eos_too_many_parameters = 2
   !> The name is an equation's, but `eosf fortran` was not asked for it.
   integer, parameter, public :: eos_not_exported = 4

contains

   !> Chooses an equation by name, in any letter case. `parameters`
   !> replaces the first of an idealised equation's defaults.
   !> stat is 0, or one of the codes above with eos left unallocated.
   subroutine eos_select(name, eos, stat, parameters)
      character(len=*), intent(in) :: name
      class(eos_t), allocatable, intent(out) :: eos
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: parameters(:)
      logical :: is_known

      stat = 0
      is_known = .true.
      select case (lower_case(adjustl(name)))
      case ("teos10_exact")
         allocate (eos, source=teos10_exact())
      case ("unesco_mitgcm")  ! takes potential temperature: no lapse rate
         allocate (eos, source=unesco_t())
      case ("mdjwf03_mitgcm")
         allocate (eos, source=mdjwf03_mitgcm())
      case ("croco_nonlin")
         block
            type(traits_t) :: traits
            traits = with_parameters(traits_t(), [1025.0_wp], parameters)
            allocate (eos, source=croco_nonlin_t( &
               traits=traits, rho0=traits%parameters(1)))
         end block
      case ("linear")
         allocate (eos, source=linear(parameters))
      case ("linear_mitgcm")
         allocate (eos, source=linear_mitgcm(parameters))
      case ("linear_mom6")
         allocate (eos, source=linear_mom6(parameters))
      case ("linear_mpas")
         allocate (eos, source=linear_mpas(parameters))
      case ("nemo_seos")
         allocate (eos, source=nemo_seos(parameters))
      case ("roquet2_linear")
         allocate (eos, source=roquet2(linear_set, parameters))
      case ("roquet2_cabbeling")
         allocate (eos, source=roquet2(cabbeling_set, parameters))
      case ("roquet2_cabbeling_thermobaricity")
         allocate (eos, &
            source=roquet2(cabbeling_thermobaricity_set, parameters))
      case ("roquet2_freezing")
         allocate (eos, source=roquet2(freezing_set, parameters))
      case ("roquet2_second_order")
         allocate (eos, source=roquet2(second_order_set, parameters))
      case ("roquet2_simplest_realistic")
         allocate (eos, source=roquet2(simplest_realistic_set, parameters))
      case ("vallis06")
         allocate (eos, source=vallis06(parameters))
      case ("vallis06_cabbeling")
         allocate (eos, source=vallis06_cabbeling(parameters))
      case ("vallis06_thermal")
         allocate (eos, source=vallis06_thermal(parameters))
      case default
         call select_fit(lower_case(adjustl(name)), eos, is_known)
      end select

      if (.not. allocated(eos)) then
         stat = merge(eos_not_exported, eos_unknown_name, is_known)
      end if
      if (stat /= 0 .or. .not. present(parameters)) return
      if (size(parameters) <= eos%traits%n_parameters) return
      stat = eos_too_many_parameters
      deallocate (eos)
   end subroutine eos_select

   pure function lower_case(text)
      character(len=*), intent(in) :: text
      character(len=len(text)) :: lower_case
      integer :: i
      lower_case = text
      do i = 1, len(text)
         if (lge(text(i:i), "A") .and. lle(text(i:i), "Z")) then
            lower_case(i:i) = achar(iachar(text(i:i)) + 32)
         end if
      end do
   end function lower_case

end module eosf_catalogue
