import pytest

ANNEX = 'format = 1\ntitle = "x"\nextends = "recommended"\n[values.persistent]\n'
ANNEX += 'gamma_M0 = { value = 1.1, source = "x" }\n'


@pytest.fixture
def annex(tmp_path):
    (tmp_path / "own.toml").write_text(ANNEX)
    return str(tmp_path / "own.toml")
