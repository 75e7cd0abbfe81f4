! Generated from tools/generator/ranks.py.
! Change that, and run `make generate`.

pure recursive subroutine rho_1(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho, 1, int64) /= n) then
      call spoil(rho)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho(s(i:j), t(i:j), dbar(:j - i + 1, 1), rho(i:j))
      end do
   else if (n <= chunk .and. .not. self%is_limited) then
      call self%kernel(job_rho, int(n), int(n), s, t, p, rho)
   else if (n <= chunk) then
      call run_kernel(self, job_rho, int(n), int(n), s, t, p, rho)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho(s(i:j), t(i:j), p(i:j), rho(i:j))
      end do
   end if
end subroutine rho_1

pure recursive subroutine rho_2(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho, 1, int64) /= n) then
      call spoil(rho)
   else if (present(p_unit)) then
      call self%rho(s, t, p*p_unit%dbar, rho)
   else if (n <= chunk .and. .not. self%is_limited) then
      call self%kernel(job_rho, int(n), 1, s, t, [p], rho)
   else if (n <= chunk) then
      call run_kernel(self, job_rho, int(n), 1, s, t, [p], rho)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho(s(i:j), t(i:j), p, rho(i:j))
      end do
   end if
end subroutine rho_2

pure subroutine rho_3(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho, 1, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho(w(:j - i + 1, 1), w(:j - i + 1, 2), w(:j - i &
            + 1, 3), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), rho(i:j))
      end do
   end if
end subroutine rho_3

pure subroutine rho_4(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho, 1, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho(w(:j - i + 1, 1), w(:j - i + 1, 2), widened(p), &
            x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), rho(i:j))
      end do
   end if
end subroutine rho_4

pure subroutine rho_5(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t, p
   real(wp), intent(out), dimension(:, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(rho, 2, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, i), t(:, i), p(:, i), rho(:, i), p_unit)
      end do
   end if
end subroutine rho_5

pure subroutine rho_6(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(rho, 2, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, i), t(:, i), p, rho(:, i), p_unit)
      end do
   end if
end subroutine rho_6

pure subroutine rho_7(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t, p
   real(real32), intent(out), dimension(:, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(rho, 2, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, i), t(:, i), p(:, i), rho(:, i), p_unit)
      end do
   end if
end subroutine rho_7

pure subroutine rho_8(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(rho, 2, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, i), t(:, i), p, rho(:, i), p_unit)
      end do
   end if
end subroutine rho_8

pure subroutine rho_9(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t, p
   real(wp), intent(out), dimension(:, :, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(rho, 3, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, :, i), t(:, :, i), p(:, :, i), rho(:, :, &
            i), p_unit)
      end do
   end if
end subroutine rho_9

pure subroutine rho_10(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(rho, 3, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, :, i), t(:, :, i), p, rho(:, :, i), &
            p_unit)
      end do
   end if
end subroutine rho_10

pure subroutine rho_11(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t, p
   real(real32), intent(out), dimension(:, :, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(rho, 3, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, :, i), t(:, :, i), p(:, :, i), rho(:, :, &
            i), p_unit)
      end do
   end if
end subroutine rho_11

pure subroutine rho_12(self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :, :) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(rho, 3, int64) /= n) then
      call spoil(rho)
   else
      do i = 1, n
         call self%rho(s(:, :, i), t(:, :, i), p, rho(:, :, i), &
            p_unit)
      end do
   end if
end subroutine rho_12

pure recursive subroutine evaluate_1(self, quantity, s, t, p, values, &
   p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(values, 1, int64) /= n) then
      call spoil(values)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%evaluate(quantity, s(i:j), t(i:j), dbar(:j - i + 1, &
            1), values(i:j))
      end do
   else if (n <= chunk) then
      call compute(self, quantity, int(n), int(n), s, t, p, values)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%evaluate(quantity, s(i:j), t(i:j), p(i:j), &
            values(i:j))
      end do
   end if
end subroutine evaluate_1

pure recursive subroutine evaluate_2(self, quantity, s, t, p, values, &
   p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(values, 1, int64) /= n) then
      call spoil(values)
   else if (present(p_unit)) then
      call self%evaluate(quantity, s, t, p*p_unit%dbar, values)
   else if (n <= chunk) then
      call compute(self, quantity, int(n), 1, s, t, [p], values)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%evaluate(quantity, s(i:j), t(i:j), p, values(i:j))
      end do
   end if
end subroutine evaluate_2

pure subroutine evaluate_3(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(values, 1, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%evaluate(quantity, w(:j - i + 1, 1), w(:j - i + 1, &
            2), w(:j - i + 1, 3), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), values(i:j))
      end do
   end if
end subroutine evaluate_3

pure subroutine evaluate_4(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(values, 1, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%evaluate(quantity, w(:j - i + 1, 1), w(:j - i + 1, &
            2), widened(p), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), values(i:j))
      end do
   end if
end subroutine evaluate_4

pure subroutine evaluate_5(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in), dimension(:, :) :: s, t, p
   real(wp), intent(out), dimension(:, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(values, 2, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, i), t(:, i), p(:, i), &
            values(:, i), p_unit)
      end do
   end if
end subroutine evaluate_5

pure subroutine evaluate_6(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in), dimension(:, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(values, 2, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, i), t(:, i), p, values(:, &
            i), p_unit)
      end do
   end if
end subroutine evaluate_6

pure subroutine evaluate_7(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in), dimension(:, :) :: s, t, p
   real(real32), intent(out), dimension(:, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(values, 2, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, i), t(:, i), p(:, i), &
            values(:, i), p_unit)
      end do
   end if
end subroutine evaluate_7

pure subroutine evaluate_8(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in), dimension(:, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(values, 2, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, i), t(:, i), p, values(:, &
            i), p_unit)
      end do
   end if
end subroutine evaluate_8

pure subroutine evaluate_9(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in), dimension(:, :, :) :: s, t, p
   real(wp), intent(out), dimension(:, :, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(values, 3, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, :, i), t(:, :, i), p(:, :, &
            i), values(:, :, i), p_unit)
      end do
   end if
end subroutine evaluate_9

pure subroutine evaluate_10(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in), dimension(:, :, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(values, 3, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, :, i), t(:, :, i), p, &
            values(:, :, i), p_unit)
      end do
   end if
end subroutine evaluate_10

pure subroutine evaluate_11(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in), dimension(:, :, :) :: s, t, p
   real(real32), intent(out), dimension(:, :, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(values, 3, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, :, i), t(:, :, i), p(:, :, &
            i), values(:, :, i), p_unit)
      end do
   end if
end subroutine evaluate_11

pure subroutine evaluate_12(self, quantity, s, t, p, values, p_unit)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in), dimension(:, :, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :, :) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(values, 3, int64) /= n) then
      call spoil(values)
   else
      do i = 1, n
         call self%evaluate(quantity, s(:, :, i), t(:, :, i), p, &
            values(:, :, i), p_unit)
      end do
   end if
end subroutine evaluate_12

pure recursive subroutine rho_alpha_beta_1(self, s, t, p, rho, alpha, &
   beta, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho, 1, int64) /= n .or. size(alpha, 1, int64) /= n .or. &
      size(beta, 1, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho_alpha_beta(s(i:j), t(i:j), dbar(:j - i + 1, 1), &
            rho(i:j), alpha(i:j), beta(i:j))
      end do
   else if (n <= chunk .and. .not. self%is_limited) then
      call self%kernel(job_expansion, int(n), int(n), s, t, p, rho, &
         alpha, beta)
   else if (n <= chunk) then
      call run_kernel(self, job_expansion, int(n), int(n), s, t, p, &
         rho, alpha, beta)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_alpha_beta(s(i:j), t(i:j), p(i:j), rho(i:j), &
            alpha(i:j), beta(i:j))
      end do
   end if
end subroutine rho_alpha_beta_1

pure recursive subroutine rho_alpha_beta_2(self, s, t, p, rho, alpha, &
   beta, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho, 1, int64) /= n .or. &
      size(alpha, 1, int64) /= n .or. size(beta, 1, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else if (present(p_unit)) then
      call self%rho_alpha_beta(s, t, p*p_unit%dbar, rho, alpha, beta)
   else if (n <= chunk .and. .not. self%is_limited) then
      call self%kernel(job_expansion, int(n), 1, s, t, [p], rho, &
         alpha, beta)
   else if (n <= chunk) then
      call run_kernel(self, job_expansion, int(n), 1, s, t, [p], rho, &
         alpha, beta)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_alpha_beta(s(i:j), t(i:j), p, rho(i:j), &
            alpha(i:j), beta(i:j))
      end do
   end if
end subroutine rho_alpha_beta_2

pure subroutine rho_alpha_beta_3(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 3)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho, 1, int64) /= n .or. size(alpha, 1, int64) /= n .or. &
      size(beta, 1, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho_alpha_beta(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            w(:j - i + 1, 3), x(:j - i + 1, 1), x(:j - i + 1, 2), x(:j &
            - i + 1, 3), p_unit)
         call narrow(x(:j - i + 1, 1), rho(i:j))
         call narrow(x(:j - i + 1, 2), alpha(i:j))
         call narrow(x(:j - i + 1, 3), beta(i:j))
      end do
   end if
end subroutine rho_alpha_beta_3

pure subroutine rho_alpha_beta_4(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 3)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho, 1, int64) /= n .or. &
      size(alpha, 1, int64) /= n .or. size(beta, 1, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho_alpha_beta(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            widened(p), x(:j - i + 1, 1), x(:j - i + 1, 2), x(:j - i &
            + 1, 3), p_unit)
         call narrow(x(:j - i + 1, 1), rho(i:j))
         call narrow(x(:j - i + 1, 2), alpha(i:j))
         call narrow(x(:j - i + 1, 3), beta(i:j))
      end do
   end if
end subroutine rho_alpha_beta_4

pure subroutine rho_alpha_beta_5(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t, p
   real(wp), intent(out), dimension(:, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(rho, 2, int64) /= n .or. size(alpha, 2, int64) /= n .or. &
      size(beta, 2, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, i), t(:, i), p(:, i), rho(:, &
            i), alpha(:, i), beta(:, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_5

pure subroutine rho_alpha_beta_6(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(rho, 2, int64) /= n .or. &
      size(alpha, 2, int64) /= n .or. size(beta, 2, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, i), t(:, i), p, rho(:, i), &
            alpha(:, i), beta(:, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_6

pure subroutine rho_alpha_beta_7(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t, p
   real(real32), intent(out), dimension(:, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(rho, 2, int64) /= n .or. size(alpha, 2, int64) /= n .or. &
      size(beta, 2, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, i), t(:, i), p(:, i), rho(:, &
            i), alpha(:, i), beta(:, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_7

pure subroutine rho_alpha_beta_8(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(rho, 2, int64) /= n .or. &
      size(alpha, 2, int64) /= n .or. size(beta, 2, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, i), t(:, i), p, rho(:, i), &
            alpha(:, i), beta(:, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_8

pure subroutine rho_alpha_beta_9(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t, p
   real(wp), intent(out), dimension(:, :, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(rho, 3, int64) /= n .or. size(alpha, 3, int64) /= n .or. &
      size(beta, 3, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, :, i), t(:, :, i), p(:, :, i), &
            rho(:, :, i), alpha(:, :, i), beta(:, :, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_9

pure subroutine rho_alpha_beta_10(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(rho, 3, int64) /= n .or. &
      size(alpha, 3, int64) /= n .or. size(beta, 3, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, :, i), t(:, :, i), p, rho(:, :, &
            i), alpha(:, :, i), beta(:, :, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_10

pure subroutine rho_alpha_beta_11(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t, p
   real(real32), intent(out), dimension(:, :, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(rho, 3, int64) /= n .or. size(alpha, 3, int64) /= n .or. &
      size(beta, 3, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, :, i), t(:, :, i), p(:, :, i), &
            rho(:, :, i), alpha(:, :, i), beta(:, :, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_11

pure subroutine rho_alpha_beta_12(self, s, t, p, rho, alpha, beta, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :, :) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(rho, 3, int64) /= n .or. &
      size(alpha, 3, int64) /= n .or. size(beta, 3, int64) /= n) then
      call spoil(rho)
      call spoil(alpha)
      call spoil(beta)
   else
      do i = 1, n
         call self%rho_alpha_beta(s(:, :, i), t(:, :, i), p, rho(:, :, &
            i), alpha(:, :, i), beta(:, :, i), p_unit)
      end do
   end if
end subroutine rho_alpha_beta_12

pure recursive subroutine rho_pden_1(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho, 1, int64) /= n .or. size(pden, 1, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho_pden(s(i:j), t(i:j), dbar(:j - i + 1, 1), &
            rho(i:j), pden(i:j))
      end do
   else if (n <= chunk) then
      call rho_and_pden(self, int(n), int(n), s, t, p, rho, pden)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_pden(s(i:j), t(i:j), p(i:j), rho(i:j), &
            pden(i:j))
      end do
   end if
end subroutine rho_pden_1

pure recursive subroutine rho_pden_2(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho, 1, int64) /= n .or. &
      size(pden, 1, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else if (present(p_unit)) then
      call self%rho_pden(s, t, p*p_unit%dbar, rho, pden)
   else if (n <= chunk) then
      call rho_and_pden(self, int(n), 1, s, t, [p], rho, pden)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_pden(s(i:j), t(i:j), p, rho(i:j), pden(i:j))
      end do
   end if
end subroutine rho_pden_2

pure subroutine rho_pden_3(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho, 1, int64) /= n .or. size(pden, 1, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho_pden(w(:j - i + 1, 1), w(:j - i + 1, 2), w(:j &
            - i + 1, 3), x(:j - i + 1, 1), x(:j - i + 1, 2), p_unit)
         call narrow(x(:j - i + 1, 1), rho(i:j))
         call narrow(x(:j - i + 1, 2), pden(i:j))
      end do
   end if
end subroutine rho_pden_3

pure subroutine rho_pden_4(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho, 1, int64) /= n .or. &
      size(pden, 1, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho_pden(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            widened(p), x(:j - i + 1, 1), x(:j - i + 1, 2), p_unit)
         call narrow(x(:j - i + 1, 1), rho(i:j))
         call narrow(x(:j - i + 1, 2), pden(i:j))
      end do
   end if
end subroutine rho_pden_4

pure subroutine rho_pden_5(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t, p
   real(wp), intent(out), dimension(:, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(rho, 2, int64) /= n .or. size(pden, 2, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, i), t(:, i), p(:, i), rho(:, i), &
            pden(:, i), p_unit)
      end do
   end if
end subroutine rho_pden_5

pure subroutine rho_pden_6(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(rho, 2, int64) /= n .or. &
      size(pden, 2, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, i), t(:, i), p, rho(:, i), pden(:, &
            i), p_unit)
      end do
   end if
end subroutine rho_pden_6

pure subroutine rho_pden_7(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t, p
   real(real32), intent(out), dimension(:, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(rho, 2, int64) /= n .or. size(pden, 2, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, i), t(:, i), p(:, i), rho(:, i), &
            pden(:, i), p_unit)
      end do
   end if
end subroutine rho_pden_7

pure subroutine rho_pden_8(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(rho, 2, int64) /= n .or. &
      size(pden, 2, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, i), t(:, i), p, rho(:, i), pden(:, &
            i), p_unit)
      end do
   end if
end subroutine rho_pden_8

pure subroutine rho_pden_9(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t, p
   real(wp), intent(out), dimension(:, :, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(rho, 3, int64) /= n .or. size(pden, 3, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, :, i), t(:, :, i), p(:, :, i), rho(:, &
            :, i), pden(:, :, i), p_unit)
      end do
   end if
end subroutine rho_pden_9

pure subroutine rho_pden_10(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(rho, 3, int64) /= n .or. &
      size(pden, 3, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, :, i), t(:, :, i), p, rho(:, :, i), &
            pden(:, :, i), p_unit)
      end do
   end if
end subroutine rho_pden_10

pure subroutine rho_pden_11(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t, p
   real(real32), intent(out), dimension(:, :, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(rho, 3, int64) /= n .or. size(pden, 3, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, :, i), t(:, :, i), p(:, :, i), rho(:, &
            :, i), pden(:, :, i), p_unit)
      end do
   end if
end subroutine rho_pden_11

pure subroutine rho_pden_12(self, s, t, p, rho, pden, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :, :) :: rho, pden
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(rho, 3, int64) /= n .or. &
      size(pden, 3, int64) /= n) then
      call spoil(rho)
      call spoil(pden)
   else
      do i = 1, n
         call self%rho_pden(s(:, :, i), t(:, :, i), p, rho(:, :, i), &
            pden(:, :, i), p_unit)
      end do
   end if
end subroutine rho_pden_12

pure recursive subroutine rho_anomaly_1(self, s, t, p, anomaly, &
   rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho_anomaly(s(i:j), t(i:j), dbar(:j - i + 1, 1), &
            anomaly(i:j), rho_ref)
      end do
   else if (n <= chunk) then
      call rho_less(self, int(n), int(n), s, t, p, anomaly, rho_ref)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_anomaly(s(i:j), t(i:j), p(i:j), anomaly(i:j), &
            rho_ref)
      end do
   end if
end subroutine rho_anomaly_1

pure recursive subroutine rho_anomaly_2(self, s, t, p, anomaly, &
   rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else if (present(p_unit)) then
      call self%rho_anomaly(s, t, p*p_unit%dbar, anomaly, rho_ref)
   else if (n <= chunk) then
      call rho_less(self, int(n), 1, s, t, [p], anomaly, rho_ref)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_anomaly(s(i:j), t(i:j), p, anomaly(i:j), &
            rho_ref)
      end do
   end if
end subroutine rho_anomaly_2

pure subroutine rho_anomaly_3(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: anomaly
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 1)
   real(wp), allocatable :: wide  ! absent until it is set
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else
      if (present(rho_ref)) wide = widened(rho_ref)
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho_anomaly(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            w(:j - i + 1, 3), x(:j - i + 1, 1), wide, p_unit)
         call narrow(x(:j - i + 1, 1), anomaly(i:j))
      end do
   end if
end subroutine rho_anomaly_3

pure subroutine rho_anomaly_4(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: anomaly
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 1)
   real(wp), allocatable :: wide  ! absent until it is set
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else
      if (present(rho_ref)) wide = widened(rho_ref)
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho_anomaly(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            widened(p), x(:j - i + 1, 1), wide, p_unit)
         call narrow(x(:j - i + 1, 1), anomaly(i:j))
      end do
   end if
end subroutine rho_anomaly_4

pure subroutine rho_anomaly_5(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t, p
   real(wp), intent(out), dimension(:, :) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, i), t(:, i), p(:, i), anomaly(:, &
            i), rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_5

pure subroutine rho_anomaly_6(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, i), t(:, i), p, anomaly(:, i), &
            rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_6

pure subroutine rho_anomaly_7(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t, p
   real(real32), intent(out), dimension(:, :) :: anomaly
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, i), t(:, i), p(:, i), anomaly(:, &
            i), rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_7

pure subroutine rho_anomaly_8(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :) :: anomaly
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, i), t(:, i), p, anomaly(:, i), &
            rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_8

pure subroutine rho_anomaly_9(self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t, p
   real(wp), intent(out), dimension(:, :, :) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, :, i), t(:, :, i), p(:, :, i), &
            anomaly(:, :, i), rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_9

pure subroutine rho_anomaly_10(self, s, t, p, anomaly, rho_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :, :) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, :, i), t(:, :, i), p, anomaly(:, &
            :, i), rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_10

pure subroutine rho_anomaly_11(self, s, t, p, anomaly, rho_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t, p
   real(real32), intent(out), dimension(:, :, :) :: anomaly
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, :, i), t(:, :, i), p(:, :, i), &
            anomaly(:, :, i), rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_11

pure subroutine rho_anomaly_12(self, s, t, p, anomaly, rho_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :, :) :: anomaly
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%rho_anomaly(s(:, :, i), t(:, :, i), p, anomaly(:, &
            :, i), rho_ref, p_unit)
      end do
   end if
end subroutine rho_anomaly_12

pure recursive subroutine specvol_anomaly_1(self, s, t, p, anomaly, &
   specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%specvol_anomaly(s(i:j), t(i:j), dbar(:j - i + 1, &
            1), anomaly(i:j), specvol_ref)
      end do
   else if (n <= chunk) then
      call specvol_less(self, int(n), int(n), s, t, p, anomaly, &
         specvol_ref)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%specvol_anomaly(s(i:j), t(i:j), p(i:j), &
            anomaly(i:j), specvol_ref)
      end do
   end if
end subroutine specvol_anomaly_1

pure recursive subroutine specvol_anomaly_2(self, s, t, p, anomaly, &
   specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else if (present(p_unit)) then
      call self%specvol_anomaly(s, t, p*p_unit%dbar, anomaly, &
         specvol_ref)
   else if (n <= chunk) then
      call specvol_less(self, int(n), 1, s, t, [p], anomaly, &
         specvol_ref)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%specvol_anomaly(s(i:j), t(i:j), p, anomaly(i:j), &
            specvol_ref)
      end do
   end if
end subroutine specvol_anomaly_2

pure subroutine specvol_anomaly_3(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: anomaly
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 1)
   real(wp), allocatable :: wide  ! absent until it is set
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else
      if (present(specvol_ref)) wide = widened(specvol_ref)
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%specvol_anomaly(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            w(:j - i + 1, 3), x(:j - i + 1, 1), wide, p_unit)
         call narrow(x(:j - i + 1, 1), anomaly(i:j))
      end do
   end if
end subroutine specvol_anomaly_3

pure subroutine specvol_anomaly_4(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: anomaly
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 1)
   real(wp), allocatable :: wide  ! absent until it is set
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(anomaly, 1, int64) /= n) then
      call spoil(anomaly)
   else
      if (present(specvol_ref)) wide = widened(specvol_ref)
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%specvol_anomaly(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            widened(p), x(:j - i + 1, 1), wide, p_unit)
         call narrow(x(:j - i + 1, 1), anomaly(i:j))
      end do
   end if
end subroutine specvol_anomaly_4

pure subroutine specvol_anomaly_5(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t, p
   real(wp), intent(out), dimension(:, :) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, i), t(:, i), p(:, i), &
            anomaly(:, i), specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_5

pure subroutine specvol_anomaly_6(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, i), t(:, i), p, anomaly(:, i), &
            specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_6

pure subroutine specvol_anomaly_7(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t, p
   real(real32), intent(out), dimension(:, :) :: anomaly
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(p, 2, int64) /= n .or. &
      size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, i), t(:, i), p(:, i), &
            anomaly(:, i), specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_7

pure subroutine specvol_anomaly_8(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :) :: anomaly
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 2, int64)
   if (size(t, 2, int64) /= n .or. size(anomaly, 2, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, i), t(:, i), p, anomaly(:, i), &
            specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_8

pure subroutine specvol_anomaly_9(self, s, t, p, anomaly, specvol_ref, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t, p
   real(wp), intent(out), dimension(:, :, :) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, :, i), t(:, :, i), p(:, :, i), &
            anomaly(:, :, i), specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_9

pure subroutine specvol_anomaly_10(self, s, t, p, anomaly, &
   specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:, :, :) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:, :, :) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, :, i), t(:, :, i), p, &
            anomaly(:, :, i), specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_10

pure subroutine specvol_anomaly_11(self, s, t, p, anomaly, &
   specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t, p
   real(real32), intent(out), dimension(:, :, :) :: anomaly
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(p, 3, int64) /= n .or. &
      size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, :, i), t(:, :, i), p(:, :, i), &
            anomaly(:, :, i), specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_11

pure subroutine specvol_anomaly_12(self, s, t, p, anomaly, &
   specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:, :, :) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:, :, :) :: anomaly
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i
   n = size(s, 3, int64)
   if (size(t, 3, int64) /= n .or. size(anomaly, 3, int64) /= n) then
      call spoil(anomaly)
   else
      do i = 1, n
         call self%specvol_anomaly(s(:, :, i), t(:, :, i), p, &
            anomaly(:, :, i), specvol_ref, p_unit)
      end do
   end if
end subroutine specvol_anomaly_12

pure recursive subroutine rho_first_derivatives_1(self, s, t, p, &
   rho_s, rho_t, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: rho_s, rho_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho_s, 1, int64) /= n .or. size(rho_t, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho_first_derivatives(s(i:j), t(i:j), dbar(:j - i &
            + 1, 1), rho_s(i:j), rho_t(i:j))
      end do
   else if (n <= chunk .and. .not. self%is_limited) then
      call self%kernel(job_slopes, int(n), int(n), s, t, p, rho_s, &
         rho_t)
   else if (n <= chunk) then
      call run_kernel(self, job_slopes, int(n), int(n), s, t, p, &
         rho_s, rho_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_first_derivatives(s(i:j), t(i:j), p(i:j), &
            rho_s(i:j), rho_t(i:j))
      end do
   end if
end subroutine rho_first_derivatives_1

pure recursive subroutine rho_first_derivatives_2(self, s, t, p, &
   rho_s, rho_t, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: rho_s, rho_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho_s, 1, int64) /= n .or. &
      size(rho_t, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
   else if (present(p_unit)) then
      call self%rho_first_derivatives(s, t, p*p_unit%dbar, rho_s, &
         rho_t)
   else if (n <= chunk .and. .not. self%is_limited) then
      call self%kernel(job_slopes, int(n), 1, s, t, [p], rho_s, rho_t)
   else if (n <= chunk) then
      call run_kernel(self, job_slopes, int(n), 1, s, t, [p], rho_s, &
         rho_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_first_derivatives(s(i:j), t(i:j), p, &
            rho_s(i:j), rho_t(i:j))
      end do
   end if
end subroutine rho_first_derivatives_2

pure subroutine rho_first_derivatives_3(self, s, t, p, rho_s, rho_t, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: rho_s, rho_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho_s, 1, int64) /= n .or. size(rho_t, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho_first_derivatives(w(:j - i + 1, 1), w(:j - i &
            + 1, 2), w(:j - i + 1, 3), x(:j - i + 1, 1), x(:j - i + 1, &
            2), p_unit)
         call narrow(x(:j - i + 1, 1), rho_s(i:j))
         call narrow(x(:j - i + 1, 2), rho_t(i:j))
      end do
   end if
end subroutine rho_first_derivatives_3

pure subroutine rho_first_derivatives_4(self, s, t, p, rho_s, rho_t, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: rho_s, rho_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho_s, 1, int64) /= n .or. &
      size(rho_t, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho_first_derivatives(w(:j - i + 1, 1), w(:j - i &
            + 1, 2), widened(p), x(:j - i + 1, 1), x(:j - i + 1, 2), &
            p_unit)
         call narrow(x(:j - i + 1, 1), rho_s(i:j))
         call narrow(x(:j - i + 1, 2), rho_t(i:j))
      end do
   end if
end subroutine rho_first_derivatives_4

pure recursive subroutine rho_first_derivatives_5(self, s, t, p, &
   rho_s, rho_t, rho_p, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: rho_s, rho_t, rho_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho_s, 1, int64) /= n .or. size(rho_t, 1, int64) /= n .or. &
      size(rho_p, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
      call spoil(rho_p)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho_first_derivatives(s(i:j), t(i:j), dbar(:j - i &
            + 1, 1), rho_s(i:j), rho_t(i:j), rho_p(i:j))
      end do
   else if (n <= chunk) then
      call rho_gradient(self, int(n), int(n), s, t, p, rho_s, rho_t, &
         rho_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_first_derivatives(s(i:j), t(i:j), p(i:j), &
            rho_s(i:j), rho_t(i:j), rho_p(i:j))
      end do
   end if
end subroutine rho_first_derivatives_5

pure recursive subroutine rho_first_derivatives_6(self, s, t, p, &
   rho_s, rho_t, rho_p, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: rho_s, rho_t, rho_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho_s, 1, int64) /= n .or. &
      size(rho_t, 1, int64) /= n .or. size(rho_p, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
      call spoil(rho_p)
   else if (present(p_unit)) then
      call self%rho_first_derivatives(s, t, p*p_unit%dbar, rho_s, &
         rho_t, rho_p)
   else if (n <= chunk) then
      call rho_gradient(self, int(n), 1, s, t, [p], rho_s, rho_t, &
         rho_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_first_derivatives(s(i:j), t(i:j), p, &
            rho_s(i:j), rho_t(i:j), rho_p(i:j))
      end do
   end if
end subroutine rho_first_derivatives_6

pure subroutine rho_first_derivatives_7(self, s, t, p, rho_s, rho_t, &
   rho_p, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: rho_s, rho_t, rho_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 3)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(rho_s, 1, int64) /= n .or. size(rho_t, 1, int64) /= n .or. &
      size(rho_p, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
      call spoil(rho_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho_first_derivatives(w(:j - i + 1, 1), w(:j - i &
            + 1, 2), w(:j - i + 1, 3), x(:j - i + 1, 1), x(:j - i + 1, &
            2), x(:j - i + 1, 3), p_unit)
         call narrow(x(:j - i + 1, 1), rho_s(i:j))
         call narrow(x(:j - i + 1, 2), rho_t(i:j))
         call narrow(x(:j - i + 1, 3), rho_p(i:j))
      end do
   end if
end subroutine rho_first_derivatives_7

pure subroutine rho_first_derivatives_8(self, s, t, p, rho_s, rho_t, &
   rho_p, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: rho_s, rho_t, rho_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 3)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(rho_s, 1, int64) /= n .or. &
      size(rho_t, 1, int64) /= n .or. size(rho_p, 1, int64) /= n) then
      call spoil(rho_s)
      call spoil(rho_t)
      call spoil(rho_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho_first_derivatives(w(:j - i + 1, 1), w(:j - i &
            + 1, 2), widened(p), x(:j - i + 1, 1), x(:j - i + 1, 2), &
            x(:j - i + 1, 3), p_unit)
         call narrow(x(:j - i + 1, 1), rho_s(i:j))
         call narrow(x(:j - i + 1, 2), rho_t(i:j))
         call narrow(x(:j - i + 1, 3), rho_p(i:j))
      end do
   end if
end subroutine rho_first_derivatives_8

pure recursive subroutine specvol_first_derivatives_1(self, s, t, p, &
   specvol_s, specvol_t, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: specvol_s, specvol_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(specvol_s, 1, int64) /= n .or. size(specvol_t, 1, int64) /= &
      n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%specvol_first_derivatives(s(i:j), t(i:j), dbar(:j &
            - i + 1, 1), specvol_s(i:j), specvol_t(i:j))
      end do
   else if (n <= chunk) then
      call specvol_gradient(self, int(n), int(n), s, t, p, specvol_s, &
         specvol_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%specvol_first_derivatives(s(i:j), t(i:j), p(i:j), &
            specvol_s(i:j), specvol_t(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_1

pure recursive subroutine specvol_first_derivatives_2(self, s, t, p, &
   specvol_s, specvol_t, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: specvol_s, specvol_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(specvol_s, 1, int64) /= n .or. &
      size(specvol_t, 1, int64) /= n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
   else if (present(p_unit)) then
      call self%specvol_first_derivatives(s, t, p*p_unit%dbar, &
         specvol_s, specvol_t)
   else if (n <= chunk) then
      call specvol_gradient(self, int(n), 1, s, t, [p], specvol_s, &
         specvol_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%specvol_first_derivatives(s(i:j), t(i:j), p, &
            specvol_s(i:j), specvol_t(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_2

pure subroutine specvol_first_derivatives_3(self, s, t, p, specvol_s, &
   specvol_t, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: specvol_s, specvol_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(specvol_s, 1, int64) /= n .or. size(specvol_t, 1, int64) /= &
      n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%specvol_first_derivatives(w(:j - i + 1, 1), w(:j &
            - i + 1, 2), w(:j - i + 1, 3), x(:j - i + 1, 1), x(:j - i &
            + 1, 2), p_unit)
         call narrow(x(:j - i + 1, 1), specvol_s(i:j))
         call narrow(x(:j - i + 1, 2), specvol_t(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_3

pure subroutine specvol_first_derivatives_4(self, s, t, p, specvol_s, &
   specvol_t, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: specvol_s, specvol_t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(specvol_s, 1, int64) /= n .or. &
      size(specvol_t, 1, int64) /= n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%specvol_first_derivatives(w(:j - i + 1, 1), w(:j &
            - i + 1, 2), widened(p), x(:j - i + 1, 1), x(:j - i + 1, &
            2), p_unit)
         call narrow(x(:j - i + 1, 1), specvol_s(i:j))
         call narrow(x(:j - i + 1, 2), specvol_t(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_4

pure recursive subroutine specvol_first_derivatives_5(self, s, t, p, &
   specvol_s, specvol_t, specvol_p, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: specvol_s, specvol_t, &
      specvol_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(specvol_s, 1, int64) /= n .or. size(specvol_t, 1, int64) /= &
      n .or. size(specvol_p, 1, int64) /= n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
      call spoil(specvol_p)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%specvol_first_derivatives(s(i:j), t(i:j), dbar(:j &
            - i + 1, 1), specvol_s(i:j), specvol_t(i:j), &
            specvol_p(i:j))
      end do
   else if (n <= chunk) then
      call specvol_gradient(self, int(n), int(n), s, t, p, specvol_s, &
         specvol_t, specvol_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%specvol_first_derivatives(s(i:j), t(i:j), p(i:j), &
            specvol_s(i:j), specvol_t(i:j), specvol_p(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_5

pure recursive subroutine specvol_first_derivatives_6(self, s, t, p, &
   specvol_s, specvol_t, specvol_p, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: specvol_s, specvol_t, &
      specvol_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(specvol_s, 1, int64) /= n .or. &
      size(specvol_t, 1, int64) /= n .or. size(specvol_p, 1, int64) /= &
      n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
      call spoil(specvol_p)
   else if (present(p_unit)) then
      call self%specvol_first_derivatives(s, t, p*p_unit%dbar, &
         specvol_s, specvol_t, specvol_p)
   else if (n <= chunk) then
      call specvol_gradient(self, int(n), 1, s, t, [p], specvol_s, &
         specvol_t, specvol_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%specvol_first_derivatives(s(i:j), t(i:j), p, &
            specvol_s(i:j), specvol_t(i:j), specvol_p(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_6

pure subroutine specvol_first_derivatives_7(self, s, t, p, specvol_s, &
   specvol_t, specvol_p, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: specvol_s, specvol_t, &
      specvol_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 3)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(specvol_s, 1, int64) /= n .or. size(specvol_t, 1, int64) /= &
      n .or. size(specvol_p, 1, int64) /= n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
      call spoil(specvol_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%specvol_first_derivatives(w(:j - i + 1, 1), w(:j &
            - i + 1, 2), w(:j - i + 1, 3), x(:j - i + 1, 1), x(:j - i &
            + 1, 2), x(:j - i + 1, 3), p_unit)
         call narrow(x(:j - i + 1, 1), specvol_s(i:j))
         call narrow(x(:j - i + 1, 2), specvol_t(i:j))
         call narrow(x(:j - i + 1, 3), specvol_p(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_7

pure subroutine specvol_first_derivatives_8(self, s, t, p, specvol_s, &
   specvol_t, specvol_p, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: specvol_s, specvol_t, &
      specvol_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 3)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(specvol_s, 1, int64) /= n .or. &
      size(specvol_t, 1, int64) /= n .or. size(specvol_p, 1, int64) /= &
      n) then
      call spoil(specvol_s)
      call spoil(specvol_t)
      call spoil(specvol_p)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%specvol_first_derivatives(w(:j - i + 1, 1), w(:j &
            - i + 1, 2), widened(p), x(:j - i + 1, 1), x(:j - i + 1, &
            2), x(:j - i + 1, 3), p_unit)
         call narrow(x(:j - i + 1, 1), specvol_s(i:j))
         call narrow(x(:j - i + 1, 2), specvol_t(i:j))
         call narrow(x(:j - i + 1, 3), specvol_p(i:j))
      end do
   end if
end subroutine specvol_first_derivatives_8

pure recursive subroutine rho_second_derivatives_1(self, s, t, p, ss, &
   st, tt, sp, tp, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p
   real(wp), intent(out), dimension(:) :: ss, st, tt, sp, tp
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(ss, 1, int64) /= n .or. size(st, 1, int64) /= n .or. &
      size(tt, 1, int64) /= n .or. size(sp, 1, int64) /= n .or. &
      size(tp, 1, int64) /= n) then
      call spoil(ss)
      call spoil(st)
      call spoil(tt)
      call spoil(sp)
      call spoil(tp)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%rho_second_derivatives(s(i:j), t(i:j), dbar(:j - i &
            + 1, 1), ss(i:j), st(i:j), tt(i:j), sp(i:j), tp(i:j))
      end do
   else if (n <= chunk) then
      call run_kernel(self, job_curvature, int(n), int(n), s, t, p, &
         ss, st, tt, sp, tp)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_second_derivatives(s(i:j), t(i:j), p(i:j), &
            ss(i:j), st(i:j), tt(i:j), sp(i:j), tp(i:j))
      end do
   end if
end subroutine rho_second_derivatives_1

pure recursive subroutine rho_second_derivatives_2(self, s, t, p, ss, &
   st, tt, sp, tp, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: ss, st, tt, sp, tp
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(ss, 1, int64) /= n .or. &
      size(st, 1, int64) /= n .or. size(tt, 1, int64) /= n .or. &
      size(sp, 1, int64) /= n .or. size(tp, 1, int64) /= n) then
      call spoil(ss)
      call spoil(st)
      call spoil(tt)
      call spoil(sp)
      call spoil(tp)
   else if (present(p_unit)) then
      call self%rho_second_derivatives(s, t, p*p_unit%dbar, ss, st, &
         tt, sp, tp)
   else if (n <= chunk) then
      call run_kernel(self, job_curvature, int(n), 1, s, t, [p], ss, &
         st, tt, sp, tp)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%rho_second_derivatives(s(i:j), t(i:j), p, ss(i:j), &
            st(i:j), tt(i:j), sp(i:j), tp(i:j))
      end do
   end if
end subroutine rho_second_derivatives_2

pure subroutine rho_second_derivatives_3(self, s, t, p, ss, st, tt, &
   sp, tp, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p
   real(real32), intent(out), dimension(:) :: ss, st, tt, sp, tp
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 5)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. &
      size(ss, 1, int64) /= n .or. size(st, 1, int64) /= n .or. &
      size(tt, 1, int64) /= n .or. size(sp, 1, int64) /= n .or. &
      size(tp, 1, int64) /= n) then
      call spoil(ss)
      call spoil(st)
      call spoil(tt)
      call spoil(sp)
      call spoil(tp)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%rho_second_derivatives(w(:j - i + 1, 1), w(:j - i &
            + 1, 2), w(:j - i + 1, 3), x(:j - i + 1, 1), x(:j - i + 1, &
            2), x(:j - i + 1, 3), x(:j - i + 1, 4), x(:j - i + 1, 5), &
            p_unit)
         call narrow(x(:j - i + 1, 1), ss(i:j))
         call narrow(x(:j - i + 1, 2), st(i:j))
         call narrow(x(:j - i + 1, 3), tt(i:j))
         call narrow(x(:j - i + 1, 4), sp(i:j))
         call narrow(x(:j - i + 1, 5), tp(i:j))
      end do
   end if
end subroutine rho_second_derivatives_3

pure subroutine rho_second_derivatives_4(self, s, t, p, ss, st, tt, &
   sp, tp, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: ss, st, tt, sp, tp
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 5)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(ss, 1, int64) /= n .or. &
      size(st, 1, int64) /= n .or. size(tt, 1, int64) /= n .or. &
      size(sp, 1, int64) /= n .or. size(tp, 1, int64) /= n) then
      call spoil(ss)
      call spoil(st)
      call spoil(tt)
      call spoil(sp)
      call spoil(tp)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%rho_second_derivatives(w(:j - i + 1, 1), w(:j - i &
            + 1, 2), widened(p), x(:j - i + 1, 1), x(:j - i + 1, 2), &
            x(:j - i + 1, 3), x(:j - i + 1, 4), x(:j - i + 1, 5), &
            p_unit)
         call narrow(x(:j - i + 1, 1), ss(i:j))
         call narrow(x(:j - i + 1, 2), st(i:j))
         call narrow(x(:j - i + 1, 3), tt(i:j))
         call narrow(x(:j - i + 1, 4), sp(i:j))
         call narrow(x(:j - i + 1, 5), tp(i:j))
      end do
   end if
end subroutine rho_second_derivatives_4

pure recursive subroutine enthalpy_diff_1(self, s, t, p_shallow, &
   p_deep, values, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p_shallow, p_deep
   real(wp), intent(out), dimension(:) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p_shallow, 1, int64) /= n .or. &
      size(p_deep, 1, int64) /= n .or. size(values, 1, int64) /= n) &
      then
      call spoil(values)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p_shallow(i:j), p_unit, dbar(:j - i + 1, 1))
         call to_dbar(p_deep(i:j), p_unit, dbar(:j - i + 1, 2))
         call self%enthalpy_diff(s(i:j), t(i:j), dbar(:j - i + 1, 1), &
            dbar(:j - i + 1, 2), values(i:j))
      end do
   else if (n <= chunk) then
      call run_layer_kernel(self, job_enthalpy, int(n), s, t, &
         p_shallow, p_deep, values)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%enthalpy_diff(s(i:j), t(i:j), p_shallow(i:j), &
            p_deep(i:j), values(i:j))
      end do
   end if
end subroutine enthalpy_diff_1

pure subroutine enthalpy_diff_2(self, s, t, p_shallow, p_deep, values, &
   p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p_shallow, p_deep
   real(real32), intent(out), dimension(:) :: values
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 4), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p_shallow, 1, int64) /= n .or. &
      size(p_deep, 1, int64) /= n .or. size(values, 1, int64) /= n) &
      then
      call spoil(values)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p_shallow(i:j), w(:j - i + 1, 3))
         call widen(p_deep(i:j), w(:j - i + 1, 4))
         call self%enthalpy_diff(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            w(:j - i + 1, 3), w(:j - i + 1, 4), x(:j - i + 1, 1), &
            p_unit)
         call narrow(x(:j - i + 1, 1), values(i:j))
      end do
   end if
end subroutine enthalpy_diff_2

pure recursive subroutine layer_rho_1(self, s, t, p_top, p_bottom, &
   mean, moment, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p_top, p_bottom
   real(wp), intent(out), dimension(:) :: mean, moment
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p_top, 1, int64) /= n .or. &
      size(p_bottom, 1, int64) /= n .or. size(mean, 1, int64) /= n &
      .or. size(moment, 1, int64) /= n) then
      call spoil(mean)
      call spoil(moment)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p_top(i:j), p_unit, dbar(:j - i + 1, 1))
         call to_dbar(p_bottom(i:j), p_unit, dbar(:j - i + 1, 2))
         call self%layer_rho(s(i:j), t(i:j), dbar(:j - i + 1, 1), &
            dbar(:j - i + 1, 2), mean(i:j), moment(i:j), rho_ref)
      end do
   else if (n <= chunk) then
      call layer_rho_less(self, int(n), s, t, p_top, p_bottom, mean, &
         moment, rho_ref)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%layer_rho(s(i:j), t(i:j), p_top(i:j), &
            p_bottom(i:j), mean(i:j), moment(i:j), rho_ref)
      end do
   end if
end subroutine layer_rho_1

pure subroutine layer_rho_2(self, s, t, p_top, p_bottom, mean, moment, &
   rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p_top, p_bottom
   real(real32), intent(out), dimension(:) :: mean, moment
   class(*), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 4), x(chunk, 2)
   real(wp), allocatable :: wide  ! absent until it is set
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p_top, 1, int64) /= n .or. &
      size(p_bottom, 1, int64) /= n .or. size(mean, 1, int64) /= n &
      .or. size(moment, 1, int64) /= n) then
      call spoil(mean)
      call spoil(moment)
   else
      if (present(rho_ref)) wide = widened(rho_ref)
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p_top(i:j), w(:j - i + 1, 3))
         call widen(p_bottom(i:j), w(:j - i + 1, 4))
         call self%layer_rho(w(:j - i + 1, 1), w(:j - i + 1, 2), w(:j &
            - i + 1, 3), w(:j - i + 1, 4), x(:j - i + 1, 1), x(:j - i &
            + 1, 2), wide, p_unit)
         call narrow(x(:j - i + 1, 1), mean(i:j))
         call narrow(x(:j - i + 1, 2), moment(i:j))
      end do
   end if
end subroutine layer_rho_2

pure recursive subroutine layer_specvol_1(self, s, t, p_top, p_bottom, &
   mean, moment, specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: s, t, p_top, p_bottom
   real(wp), intent(out), dimension(:) :: mean, moment
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 2)
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p_top, 1, int64) /= n .or. &
      size(p_bottom, 1, int64) /= n .or. size(mean, 1, int64) /= n &
      .or. size(moment, 1, int64) /= n) then
      call spoil(mean)
      call spoil(moment)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p_top(i:j), p_unit, dbar(:j - i + 1, 1))
         call to_dbar(p_bottom(i:j), p_unit, dbar(:j - i + 1, 2))
         call self%layer_specvol(s(i:j), t(i:j), dbar(:j - i + 1, 1), &
            dbar(:j - i + 1, 2), mean(i:j), moment(i:j), specvol_ref)
      end do
   else if (n <= chunk) then
      call layer_specvol_less(self, int(n), s, t, p_top, p_bottom, &
         mean, moment, specvol_ref)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%layer_specvol(s(i:j), t(i:j), p_top(i:j), &
            p_bottom(i:j), mean(i:j), moment(i:j), specvol_ref)
      end do
   end if
end subroutine layer_specvol_1

pure subroutine layer_specvol_2(self, s, t, p_top, p_bottom, mean, &
   moment, specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: s, t, p_top, p_bottom
   real(real32), intent(out), dimension(:) :: mean, moment
   class(*), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 4), x(chunk, 2)
   real(wp), allocatable :: wide  ! absent until it is set
   integer(int64) :: n, i, j
   n = size(s, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p_top, 1, int64) /= n .or. &
      size(p_bottom, 1, int64) /= n .or. size(mean, 1, int64) /= n &
      .or. size(moment, 1, int64) /= n) then
      call spoil(mean)
      call spoil(moment)
   else
      if (present(specvol_ref)) wide = widened(specvol_ref)
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(s(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p_top(i:j), w(:j - i + 1, 3))
         call widen(p_bottom(i:j), w(:j - i + 1, 4))
         call self%layer_specvol(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            w(:j - i + 1, 3), w(:j - i + 1, 4), x(:j - i + 1, 1), x(:j &
            - i + 1, 2), wide, p_unit)
         call narrow(x(:j - i + 1, 1), mean(i:j))
         call narrow(x(:j - i + 1, 2), moment(i:j))
      end do
   end if
end subroutine layer_specvol_2

pure recursive subroutine t_from_rho_1(self, rho, s, p, t, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: rho, s, p
   real(wp), intent(out), dimension(:) :: t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(s, 1, int64) /= n .or. size(p, 1, int64) /= n .or. size(t, &
      1, int64) /= n) then
      call spoil(t)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%t_from_rho(rho(i:j), s(i:j), dbar(:j - i + 1, 1), &
            t(i:j))
      end do
   else if (n <= chunk) then
      call solve_for_t(self, int(n), int(n), rho, s, p, t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%t_from_rho(rho(i:j), s(i:j), p(i:j), t(i:j))
      end do
   end if
end subroutine t_from_rho_1

pure recursive subroutine t_from_rho_2(self, rho, s, p, t, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: rho, s
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: t
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(s, 1, int64) /= n .or. size(t, 1, int64) /= n) then
      call spoil(t)
   else if (present(p_unit)) then
      call self%t_from_rho(rho, s, p*p_unit%dbar, t)
   else if (n <= chunk) then
      call solve_for_t(self, int(n), 1, rho, s, [p], t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%t_from_rho(rho(i:j), s(i:j), p, t(i:j))
      end do
   end if
end subroutine t_from_rho_2

pure subroutine t_from_rho_3(self, rho, s, p, t, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: rho, s, p
   real(real32), intent(out), dimension(:) :: t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(s, 1, int64) /= n .or. size(p, 1, int64) /= n .or. size(t, &
      1, int64) /= n) then
      call spoil(t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(rho(i:j), w(:j - i + 1, 1))
         call widen(s(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%t_from_rho(w(:j - i + 1, 1), w(:j - i + 1, 2), w(:j &
            - i + 1, 3), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), t(i:j))
      end do
   end if
end subroutine t_from_rho_3

pure subroutine t_from_rho_4(self, rho, s, p, t, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: rho, s
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: t
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(s, 1, int64) /= n .or. size(t, 1, int64) /= n) then
      call spoil(t)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(rho(i:j), w(:j - i + 1, 1))
         call widen(s(i:j), w(:j - i + 1, 2))
         call self%t_from_rho(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            widened(p), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), t(i:j))
      end do
   end if
end subroutine t_from_rho_4

pure recursive subroutine s_from_rho_1(self, rho, t, p, s, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: rho, t, p
   real(wp), intent(out), dimension(:) :: s
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: dbar(chunk, 1)
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. size(s, &
      1, int64) /= n) then
      call spoil(s)
   else if (present(p_unit)) then
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call to_dbar(p(i:j), p_unit, dbar(:j - i + 1, 1))
         call self%s_from_rho(rho(i:j), t(i:j), dbar(:j - i + 1, 1), &
            s(i:j))
      end do
   else if (n <= chunk) then
      call solve_for_s(self, int(n), int(n), rho, t, p, s)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%s_from_rho(rho(i:j), t(i:j), p(i:j), s(i:j))
      end do
   end if
end subroutine s_from_rho_1

pure recursive subroutine s_from_rho_2(self, rho, t, p, s, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in), dimension(:) :: rho, t
   real(wp), intent(in) :: p
   real(wp), intent(out), dimension(:) :: s
   type(pressure_unit_t), intent(in), optional :: p_unit
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(t, 1, int64) /= n .or. size(s, 1, int64) /= n) then
      call spoil(s)
   else if (present(p_unit)) then
      call self%s_from_rho(rho, t, p*p_unit%dbar, s)
   else if (n <= chunk) then
      call solve_for_s(self, int(n), 1, rho, t, [p], s)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call self%s_from_rho(rho(i:j), t(i:j), p, s(i:j))
      end do
   end if
end subroutine s_from_rho_2

pure subroutine s_from_rho_3(self, rho, t, p, s, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: rho, t, p
   real(real32), intent(out), dimension(:) :: s
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 3), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(t, 1, int64) /= n .or. size(p, 1, int64) /= n .or. size(s, &
      1, int64) /= n) then
      call spoil(s)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(rho(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call widen(p(i:j), w(:j - i + 1, 3))
         call self%s_from_rho(w(:j - i + 1, 1), w(:j - i + 1, 2), w(:j &
            - i + 1, 3), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), s(i:j))
      end do
   end if
end subroutine s_from_rho_3

pure subroutine s_from_rho_4(self, rho, t, p, s, p_unit)
   class(eos_t), intent(in) :: self
   real(real32), intent(in), dimension(:) :: rho, t
   class(*), intent(in) :: p
   real(real32), intent(out), dimension(:) :: s
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: w(chunk, 2), x(chunk, 1)
   integer(int64) :: n, i, j
   n = size(rho, 1, int64)
   if (size(t, 1, int64) /= n .or. size(s, 1, int64) /= n) then
      call spoil(s)
   else
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         call widen(rho(i:j), w(:j - i + 1, 1))
         call widen(t(i:j), w(:j - i + 1, 2))
         call self%s_from_rho(w(:j - i + 1, 1), w(:j - i + 1, 2), &
            widened(p), x(:j - i + 1, 1), p_unit)
         call narrow(x(:j - i + 1, 1), s(i:j))
      end do
   end if
end subroutine s_from_rho_4
