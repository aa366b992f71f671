"""One step under way: whichever process is doing it can be killed, and another started in its place."""

import subprocess
import time
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

import requests

from trials.kills.script import Partner, Step
from trials.registry import PENDING_JOBS, wait_until

STAGES = ["fetching", "receiving", "reading", "applying", "undoing"]
# A reading whose process dies once more is taken for the cause of the crashes, and fails by design.
MOST_DEATHS_OF_A_JOB = 3
LONGEST_UPLOAD_SECONDS = 1800


@dataclass(frozen=True)
class Kill:
    process: str
    stage: str | None
    """What it left unfinished. `None` if it came too late."""


class Work:
    def __init__(self, step: Step, partner: Partner) -> None:
        self.step, self.partner, self.registry = step, partner, partner.registry
        self.request: Future[None] | None = None
        self.command: subprocess.Popen[bytes] | None = None
        self.must_repeat = step.is_repeated
        self.last_lot_before = 0

    def ask(self) -> None:
        registry = self.registry
        self.last_lot_before = registry.value("SELECT COALESCE(MAX(id), 0) FROM lot")
        if self.step.command:
            registry.stop()
            self.command = subprocess.Popen(
                [registry.binary, *self.step.command(self.partner)],
                stderr=subprocess.PIPE,
                cwd=registry.folder,
                env=registry.environment(),
            )
        elif self.step.request:
            self.serve()
            thread = ThreadPoolExecutor(1)
            self.request = thread.submit(self.step.request, self.partner)
            thread.shutdown(wait=False)

    def serve(self) -> None:
        if not self.registry.server:
            self.registry.serve()

    def is_over(self) -> bool:
        """Also starts the server once a command has ended, for whatever an earlier one left."""
        if self.command and self.command.poll() is not None:
            said = self.command.communicate()[1].decode()
            assert self.command.returncode in (0, 3), said
            self.command = None
            self.serve()
        if self.request and self.request.done():
            self.request = self.request.result()
        if self.command or self.request:
            return False
        return not self.registry.value("SELECT 1 FROM lot WHERE state = 'receiving'") and (
            not self.registry.has_work()
        )

    def is_exposed(self) -> bool:
        """Whether a process is at the work, and one more death is no more than a job should survive."""
        jobs = self.registry.rows(f"SELECT attempts, claim, run_at {PENDING_JOBS}")
        if any(job["attempts"] + (job["run_at"] == 0) > MOST_DEATHS_OF_A_JOB for job in jobs):
            return False
        return any(job["claim"] and job["run_at"] for job in jobs) or self.is_receiving()

    def is_receiving(self) -> bool:
        recently = int(time.time()) - LONGEST_UPLOAD_SECONDS
        return bool(
            self.registry.value(f"SELECT 1 FROM lot WHERE state = 'receiving' AND changed_at > {recently}")
        )

    def await_exposure(self) -> bool:
        """False if the work ended first."""
        is_over = False

        def is_decided() -> bool:
            nonlocal is_over
            return (is_over := self.is_over()) or self.is_exposed()

        wait_until(f"'{self.step.name}' goes on", is_decided, every=0.003)
        return not is_over

    def finish(self) -> None:
        wait_until(f"'{self.step.name}' ends", self.is_over)

    def kill(self) -> Kill:
        if self.command:
            self.command.kill()
            self.command.communicate()
            process, self.command = "command", None
        else:
            self.registry.stop()
            process = "server"
        # On PostgreSQL, this waits for the dead process's last commit, which may still be on its way.
        self.registry.database.execute("UPDATE counter SET sequence = sequence")
        return Kill(process, self.stage())

    def stage(self) -> str | None:
        if self.is_receiving():
            return "receiving"
        if self.registry.value("SELECT 1 FROM harvest_run WHERE state = 'fetching'"):
            return "fetching"
        # A job that is due at 0 is an earlier victim's, and this one never took it up.
        worked_on = "'lot ' || id IN (SELECT subject FROM job WHERE run_at > 0)"
        lots = self.registry.rows(f"SELECT state FROM lot WHERE {worked_on} ORDER BY id DESC")
        return next((lot["state"] for lot in lots if lot["state"] in STAGES), None)

    def go_on(self, kill: Kill, prefers_command: bool) -> None:
        """As its sender would. What was acknowledged is never sent again, so its loss would show."""
        request, self.request = self.request, None
        failure = request.exception() if request else None
        if failure and not isinstance(failure, requests.RequestException):
            raise failure
        whole = f"SELECT 1 FROM lot WHERE id > {self.last_lot_before} AND state <> 'receiving'"
        was_cut_short = self.step.kind == "upload" and not self.registry.value(whole)
        self.let_time_pass()
        if was_cut_short and (failure or kill.process == "command"):
            self.ask()
        elif self.must_repeat:
            self.must_repeat = False
            self.ask()
        elif self.step.resumes and kill.stage and prefers_command:
            self.ask()
        else:
            self.serve()

    def let_time_pass(self) -> None:
        """Spares the wait for the dead process's claims, and for its half-stored upload, to run out."""
        execute = self.registry.database.execute
        execute("UPDATE job SET run_at = 0 WHERE claim IS NOT NULL")
        if self.is_receiving():
            execute(
                f"UPDATE lot SET changed_at = changed_at - {LONGEST_UPLOAD_SECONDS} WHERE state = 'receiving'"
            )
            execute("UPDATE job SET run_at = 0 WHERE kind = 'expire-lots'")
