import json

import pytest

from bot.backup import backup, restore
from bot.settings import Settings, StartupError

EVERY_KIND = {
    "epura:1:a": ("set", "текст\n\u2028"),
    "epura:1:b": ("hset", "field", "value"),
    "epura:1:c": ("rpush", "2", "1", "2"),
    "epura:1:d": ("sadd", "x", "y"),
    "epura:2:e": ("zadd", 1.5, "job"),
}


@pytest.fixture
def settings(redis_url):
    return Settings(_env_file=None, redis_url=redis_url)


@pytest.fixture
async def saved(world, settings, tmp_path):
    for key, (command, *arguments) in EVERY_KIND.items():
        await world.services.redis.execute_command(command, key, *arguments)
    await world.services.redis.expire("epura:1:a", 1000)
    await world.services.redis.set("another:program", "its own")
    await backup(settings, file := tmp_path / "saved.jsonl")
    return file


async def test_every_kind_of_key_comes_back_and_others_are_left_alone(world, settings, saved):
    redis = world.services.redis
    await redis.rpush("epura:1:c", "later")
    await redis.set("epura:1:later", 1)
    with pytest.raises(StartupError, match="--replace"):
        await restore(settings, saved, replace=False)
    await restore(settings, saved, replace=True)
    assert set(await redis.keys("*")) == {*EVERY_KIND, "another:program"}
    assert await redis.get("epura:1:a") == "текст\n\u2028"
    assert await redis.hgetall("epura:1:b") == {"field": "value"}
    assert await redis.lrange("epura:1:c", 0, -1) == ["2", "1", "2"]
    assert await redis.smembers("epura:1:d") == {"x", "y"}
    assert await redis.zscore("epura:2:e", "job") == 1.5
    assert 0 < await redis.ttl("epura:1:a") <= 1000
    assert await redis.ttl("epura:1:b") == -1
    assert "its own" not in saved.read_text("utf-8")


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda lines: [], "not an Epura back-up"),
        (lambda lines: lines[:-2], "cut short"),
        (lambda lines: [*lines[:2], *lines[3:]], "lost lines"),
        (lambda lines: [json.dumps({"epura_backup": 2}), *lines[1:]], "later release"),
        (lambda lines: [*lines[:2], lines[2][:20], *lines[3:]], "line 3 is damaged"),
        (lambda lines: [line.replace('"hash"', '"zset"') for line in lines], "line 3 is damaged"),
        (lambda lines: [line.replace("epura:1:b", "another:b") for line in lines], "line 3 is damaged"),
    ],
)
async def test_a_damaged_file_changes_nothing(world, settings, saved, damage, cause):
    saved.write_text("\n".join(damage(saved.read_text("utf-8").strip().split("\n"))), "utf-8")
    with pytest.raises(StartupError, match=cause):
        await restore(settings, saved, replace=True)
    assert await world.services.redis.dbsize() == len(EVERY_KIND) + 1


async def test_a_wrong_data_folder_is_not_saved_as_an_empty_backup(tmp_path):
    with pytest.raises(StartupError, match="no data"):
        await backup(Settings(_env_file=None, redis_url=None, data_dir=tmp_path / "typo"), tmp_path / "saved.jsonl")
