import pytest

from bot import host


@pytest.mark.parametrize(
    ("system", "machine", "libc", "release", "said"),
    [
        ("linux", "x86_64", "glibc", "", None),
        ("linux", "aarch64", "", "", "Alpine"),
        ("linux", "x86_64", "musl", "", "Alpine"),
        ("darwin", "x86_64", "", "15.1", "Intel Macs"),
        ("darwin", "arm64", "", "13.6.1", "macOS 13"),
        ("darwin", "arm64", "", "14.0", None),
        ("win32", "AMD64", "", "", None),
    ],
)
def test_a_host_with_no_wheels_is_told_so_until_the_bot_is_installed(monkeypatch, system, machine, libc, release, said):
    with monkeypatch.context() as patch:
        patch.setattr(host.sys, "platform", system)
        patch.setattr(host.platform, "machine", lambda: machine)
        patch.setattr(host.platform, "libc_ver", lambda: (libc, ""))
        patch.setattr(host.platform, "mac_ver", lambda: (release,))
        once_installed = host.host_problem()
        patch.setattr(host, "find_spec", lambda name: None)
        problem = host.host_problem()
    assert not once_installed and (said in problem if said else not problem)
