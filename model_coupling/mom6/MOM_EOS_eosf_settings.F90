!> Holds a run's settings to the equation that is built in.
module MOM_EOS_eosf_settings
   use MOM_error_handler, only: MOM_error, MOM_mesg, FATAL
   use MOM_file_parser, only: param_file_type, read_param, log_param
   implicit none
   private
   public :: check_eosf_settings

   integer, parameter :: wp = kind(1.0)
   include "constants"
   !> TEOS-10's heat capacity, J/(kg K). 3992 is near enough.
   real(wp), parameter :: cp0 = 3991.86795711963_wp, leeway = 0.2_wp

contains

   subroutine check_eosf_settings(param_file, selector)
      type(param_file_type), intent(in) :: param_file
      character(len=*), intent(in) :: selector  ! EQN_OF_STATE
      character(len=:), allocatable :: faults
      logical :: switch
      real(wp) :: capacity

      call log_param(param_file, "MOM_EOS", "EOSF_EQUATION", equation, &
         "The equation of state in use. It is built in, and " // &
         "EQN_OF_STATE is set aside.")
      call MOM_mesg("The equation of state is eosf's " // equation // &
         "; EQN_OF_STATE = " // trim(selector) // " is set aside.", 1)

      ! read_param leaves a value as it is unless the run sets it.
      faults = ""
      switch = .true.
      call read_param(param_file, "EOS_QUADRATURE", switch)
      if (.not. switch) faults = faults // " EOS_QUADRATURE must be " // &
         "true: the analytic integrals are other equations'."
      switch = is_conservative
      call read_param(param_file, "USE_CONTEMP_ABSSAL", switch)
      if (switch .neqv. is_conservative) faults = faults // &
         " USE_CONTEMP_ABSSAL must be " // &
         trim(merge("true ", "false", is_conservative)) // "."
      capacity = cp0
      call read_param(param_file, "C_P", capacity)
      if (is_conservative .and. abs(capacity - cp0) > leeway) then
         faults = faults // " C_P must be 3991.868, or left out, " // &
            "with Conservative Temperature."
      end if
      if (faults /= "") then
         call MOM_error(FATAL, "Under eosf's " // equation // ":" // faults)
      end if
   end subroutine check_eosf_settings

end module MOM_EOS_eosf_settings
