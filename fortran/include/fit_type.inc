! The type of an equation given by `fit` and `table`.
type, extends(eos_t) :: equation_t
contains
   procedure :: traits
   procedure :: kernel_density
   procedure :: kernel_expansion
   procedure :: kernel_curvature
   procedure :: kernel_integral
   procedure :: kernel_in_range
end type equation_t

public :: equation_t, rho
