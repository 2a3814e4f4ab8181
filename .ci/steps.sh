# Runs steps to the end whatever fails, and adds up their tests.
passed=0
failed=0
failed_steps=()
log=$(mktemp)
trap 'rm -f "$log"' EXIT
export NO_COLOR=1
unset FORCE_COLOR

# Prints "PASSED FAILED" from the closing lines of node:test, and from "name: N passed, N failed".
count_tests() {
  awk '
    /^[a-z]+: [0-9]+ passed, [0-9]+ failed/ { passed += $2; failed += $4 }
    /^(ℹ|#) pass [0-9]+$/ { passed += $3 }
    /^(ℹ|#) (fail|cancelled) [0-9]+$/ { failed += $3 }
    END { print passed + 0, failed + 0 }
  ' "$log"
}

# step COMMAND...: a command that fails without a failed test counts as one failure.
step() {
  local status step_passed step_failed start=$SECONDS
  printf '\n==> %s\n' "$*"
  "$@" 2>&1 | tee "$log"
  status=${PIPESTATUS[0]}
  printf '<== %s took %d s\n' "$*" $((SECONDS - start))
  read -r step_passed step_failed < <(count_tests)
  if ((status != 0 && step_failed == 0)); then step_failed=1; fi
  if ((step_failed > 0)); then failed_steps+=("$*"); fi
  passed=$((passed + step_passed))
  failed=$((failed + step_failed))
}

finish() {
  echo
  if ((failed > 0)); then printf 'Failed step: %s\n' "${failed_steps[@]}"; fi
  echo "$passed passed, $failed failed"
  exit $((failed > 0))
}
